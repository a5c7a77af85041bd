package tbdy.audit.concrete;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import tbdy.analysis.Incoming;
import tbdy.analysis.Layout;
import tbdy.analysis.LoadCases;
import tbdy.analysis.Model;
import tbdy.analysis.Upright;
import tbdy.building.Building;
import tbdy.engine.Session;

/** All that the facts of the concrete members are drawn from. */
final class Frame {
  final Layout layout;
  final Building building;
  final Session session;
  final Model model;
  final LoadCases cases;
  final Combiner combiner;
  final Gravity gravity;
  final Steelwork steel;
  final Map<Upright, Interaction> interactions = new ConcurrentHashMap<>();
  final Map<List<?>, JointFacts.Strengths> joints = new ConcurrentHashMap<>();
  private final Map<Upright, Pier> piers = new ConcurrentHashMap<>();

  Frame(Model model, Model uncracked, LoadCases cases, Session session) {
    this.model = model;
    this.cases = cases;
    this.session = session;
    layout = model.layout();
    building = layout.building();
    combiner = new Combiner(session);
    gravity = new Gravity(uncracked, session);
    steel = new Steelwork(building, session);
  }

  Pier pier(Upright upright) {
    return piers.computeIfAbsent(upright, u -> new Pier(u, this));
  }

  /** The facts of each member, found on all cores and listed in the members' order. */
  <T> List<Object> factsOf(List<T> members, BiConsumer<T, List<Object>> add) {
    return (session.isTraced() ? members.stream() : members.parallelStream())
        .map(
            member -> {
              List<Object> facts = new ArrayList<>();
              add.accept(member, facts);
              return facts;
            })
        .flatMap(List::stream)
        .toList();
  }

  String storey(int index) {
    return building.storeys().get(index).name();
  }

  /** A beam's strength at one of its ends, in kNm; none at a hinge. */
  double strength(Incoming end, boolean hogging) {
    return end.pinned()
        ? 0
        : steel.of(end.span()).strength(BeamSteel.Zone.at(end), hogging, model.flange(end.span()));
  }
}
