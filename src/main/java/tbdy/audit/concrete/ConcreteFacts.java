package tbdy.audit.concrete;

import static tbdy.audit.concrete.Inputs.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tbdy.analysis.Footing;
import tbdy.analysis.LoadCases;
import tbdy.analysis.Model;
import tbdy.analysis.Span;
import tbdy.analysis.Upright;
import tbdy.building.Detailing;
import tbdy.building.MemberType;
import tbdy.building.Members;
import tbdy.common.Parallel;
import tbdy.common.Place;
import tbdy.engine.Session;
import tbdy.facts.About;
import tbdy.facts.Material;
import tbdy.facts.Notes;
import tbdy.facts.Polyline;
import tbdy.facts.SlabStrip;

/** The facts that chapter 7 and TS 500 judge, in two stages. */
public final class ConcreteFacts {
  private final Frame frame;
  private final Function<Object, Place> places;

  public ConcreteFacts(
      Model model,
      Model uncracked,
      LoadCases cases,
      Session session,
      Function<Object, Place> places) {
    this.places = places;
    frame = new Frame(model, uncracked, cases, session);
    frame.steel.requireFit(frame.layout, places::apply);
  }

  /** Everything that needs no design moment from the rules. */
  public List<Object> members() {
    List<Object> facts = new ArrayList<>(List.of(notes(frame.building.detailing())));
    var slabs = Parallel.start(() -> SlabFacts.measure(frame.layout));
    boolean byHand = frame.session.holds("simplified", About.BUILDING);
    materials(facts);
    boolean withEnds = byHand || frame.session.holds("precast", About.BUILDING);
    facts.addAll(frame.factsOf(frame.layout.uprights(), this::addPier));
    facts.addAll(frame.factsOf(frame.layout.spans(), (span, own) -> addSpan(span, withEnds, own)));
    if (byHand) {
      HandFacts.add(frame, facts);
    }
    PanelFacts.add(frame, facts);
    SlabFacts.add(frame, slabs.get(), facts);
    frame
        .cases
        .flexibleModel()
        .ifPresent(flexible -> SlabFacts.addStresses(frame, flexible, facts));
    return facts;
  }

  private void addPier(Upright upright, List<Object> facts) {
    Pier pier = frame.pier(upright);
    JointFacts joints = new JointFacts(frame, facts);
    PierFacts.add(frame, pier, facts);
    if (upright.footing() == Footing.FOUNDATION) {
      PierFacts.addFooting(pier, facts);
    }
    if (upright.isWall()) {
      new WallFacts(frame, pier, facts).add(joints);
    } else {
      new ColumnFacts(frame, pier, facts).add(joints);
    }
  }

  private void addSpan(Span span, boolean withEnds, List<Object> facts) {
    // A rib with bars and no stirrups is a strip of a flat slab.
    if (span.beam().isRib() && span.type().top() != null && span.type().stirrups() == null) {
      facts.add(new SlabStrip(span.id(), frame.storey(span.storey())));
      return;
    }
    BeamFacts.Forces forces = BeamFacts.Forces.read(frame, span);
    new BeamFacts(frame, forces, facts).add();
    if (withEnds) {
      EndFacts.add(frame, forces, facts);
    }
  }

  /** Each column and wall under the design moments that the rules have now derived. */
  public List<Object> bending() {
    return frame.factsOf(
        frame.layout.uprights(),
        (upright, facts) -> facts.add(PierFacts.bending(frame, frame.pier(upright))));
  }

  /** The footings, under the forces that the rules have now set for each member's foot. */
  public List<Object> footings(Polyline soil) {
    return FootingFacts.of(frame, soil, places);
  }

  /** Once {@link #bending} has run: those of the members whose bars are known. */
  public Map<Upright, Interaction> interactions() {
    return frame.interactions;
  }

  private void materials(List<Object> facts) {
    Map<String, MemberType> types = new TreeMap<>();
    frame
        .layout
        .uprights()
        .forEach(
            u ->
                types.put(
                    u.member() instanceof Members.Column column
                        ? "columnTypes." + column.type()
                        : "wallTypes." + ((Members.Wall) u.member()).type(),
                    u.type()));
    frame.layout.spans().forEach(span -> types.put("beamTypes." + span.beam().type(), span.type()));
    Materials materials = frame.steel.materials;
    types.forEach(
        (key, type) ->
            facts.add(
                new Material(
                    key.substring(key.indexOf('.') + 1),
                    key.substring(0, key.indexOf("Types")),
                    materials.fck(type),
                    materials.grade(type).replace(" ", "").toUpperCase(Locale.ROOT),
                    Inputs.of(() -> materials.cover(type)))));
  }

  private static Notes notes(@Nullable Detailing d) {
    String key = "detailing.";
    return new Notes(
        input(d, Detailing::hookTail, key + "hookTail"),
        input(d, Detailing::hookBend, key + "hookBend"),
        input(d, Detailing::beamAnchorage, key + "beamAnchorage"),
        input(d, Detailing::bentLeg, key + "bentLeg"),
        input(d, Detailing::columnAnchorage, key + "columnAnchorage"),
        input(d, Detailing::beamLap, key + "beamLap"),
        input(d, Detailing::beamLapSpacing, key + "beamLapSpacing"),
        input(d, Detailing::wallLap, key + "wallLap"),
        input(d, Detailing::wallBarEnd, key + "wallBarEnd"),
        input(d, Detailing::foundationHoops, key + "foundationHoops"),
        input(d, Detailing::spliceStagger, key + "spliceStagger"));
  }
}
