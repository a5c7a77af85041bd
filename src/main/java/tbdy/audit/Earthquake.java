package tbdy.audit;

import static tbdy.facts.About.BUILDING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tbdy.analysis.Lateral;
import tbdy.analysis.Layout;
import tbdy.analysis.LoadCases;
import tbdy.analysis.Model;
import tbdy.analysis.Response;
import tbdy.analysis.Upright;
import tbdy.building.Axis;
import tbdy.building.Building;
import tbdy.building.Point;
import tbdy.building.Segment;
import tbdy.engine.Session;
import tbdy.facts.About;
import tbdy.facts.Deflection;
import tbdy.facts.Drift;
import tbdy.facts.ModalResponse;
import tbdy.facts.Overturning;
import tbdy.facts.Sway;
import tbdy.facts.WallShare;

/**
 * The earthquake in one direction: its loads come from the rules, its responses go back to them.
 */
final class Earthquake {
  private final Axis axis;
  private final About direction;
  private final Layout layout;
  private final Building building;
  private final Lateral lateral;
  private final Session session;

  /** The lowest storey above the building's base. */
  private final int first;

  /** The design cases with the masses or forces at their centres, then shifted each way. */
  private List<Response> cases = List.of();

  private boolean modal;

  Earthquake(Axis axis, Model model, Lateral lateral, Session session) {
    this.axis = axis;
    this.lateral = lateral;
    this.session = session;
    direction = About.along(axis.key());
    layout = model.layout();
    building = layout.building();
    first = (int) Arrays.stream(byStorey("aboveBase")).filter(above -> above == 0).count();
  }

  /** Responses to the trial loads, which need no R. */
  List<Object> probe() {
    List<Object> facts = new ArrayList<>();
    double[] centred = offsets("e", 0);
    Response fictitious = lateral.forces(axis, byStorey("Ff"), centred);
    double[] trial = byStorey("Fp");
    for (int i = 0; i < trial.length; i++) {
      facts.add(new Deflection(name(i), axis.key(), fictitious.centreDisplacement(i, axis)));
    }
    for (int side = -1; side <= 1; side += 2) {
      Response eccentric = lateral.forces(axis, trial, offsets("e", side));
      for (int i = first; i < trial.length; i++) {
        Building.Storey storey = building.storeys().get(i);
        Response.DriftRange drifts = eccentric.drifts(i, axis);
        facts.add(
            new Sway(
                side > 0 ? "+e" : "-e",
                storey.name(),
                axis.key(),
                i + 1,
                storey.isBasement(),
                storey.height(),
                drifts.greatest(),
                drifts.least()));
      }
    }
    facts.addAll(overturning(trial, lateral.forces(axis, trial, centred)));
    return facts;
  }

  /** Basement walls take over from the building's own, so those are read above any such walls. */
  private List<Object> overturning(double[] forces, Response response) {
    boolean walledBasement = layout.uprights().stream().anyMatch(u -> u.isBasementWall(building));
    int base = walledBasement ? building.basementStoreys() : first;
    List<Upright> uprights = layout.levels().get(base).uprights();
    Point across = axis.other().unit();
    var edges =
        uprights.stream()
            .flatMap(u -> u.extremes().stream())
            .mapToDouble(across::dot)
            .summaryStatistics();
    List<Object> facts = new ArrayList<>();
    for (Upright wall : uprights) {
      List<Segment> legs = wall.legsAlong(axis);
      if (!legs.isEmpty()) {
        var place = legs.stream().mapToDouble(leg -> across.dot(leg.middle())).summaryStatistics();
        double length = legs.stream().mapToDouble(Segment::length).max().orElseThrow();
        facts.add(
            new WallShare(
                wall.member().id(),
                axis.key(),
                response.overturning(wall, axis),
                place.getMin() - edges.getMin(),
                edges.getMax() - place.getMax(),
                wall.areaAlong(axis),
                length));
      }
    }
    double moment =
        IntStream.range(base, forces.length)
            .mapToDouble(i -> forces[i] * (building.elevation(i) - building.elevation(base - 1)))
            .sum();
    facts.add(new Overturning(axis.key(), moment, facts.size()));
    return facts;
  }

  /** The design cases, once R is known. */
  List<Object> adjust() {
    modal = session.text("analysis", BUILDING).equals("modal");
    double[] forces = byStorey("F");
    if (!modal) {
      cases =
          Stream.of(0, 1, -1)
              .map(side -> lateral.forces(axis, forces, offsets("ed", side)))
              .toList();
      return List.of();
    }
    double damping = session.number("xi", BUILDING);
    cases =
        Stream.of(0, 1, -1)
            .map(
                side ->
                    lateral.spectrum(
                        axis,
                        offsets("ed", side),
                        first,
                        period -> session.call("SaR", direction, period),
                        damping))
            .toList();
    List<Lateral.Mode> modes = lateral.modes(first);
    double combined = modes.stream().mapToDouble(mode -> mode.mass(axis)).sum();
    return List.of(
        new ModalResponse(
            axis.key(), modalBaseShear(), modes.size(), combined, Math.max(0, 1 - combined)));
  }

  boolean isModal() {
    return modal;
  }

  double modalBaseShear() {
    return cases.get(0).storeyShear(first, axis);
  }

  List<Object> drifts() {
    List<Response> responses =
        modal
            ? cases
            : Stream.of(1, -1)
                .map(side -> lateral.forces(axis, byStorey("Fd"), offsets("ed", side)))
                .toList();
    double scale = modal ? session.number("beta_d", direction) : 1;
    LoadCases.Quake quake = new LoadCases.Quake(responses, scale);
    List<Object> facts = new ArrayList<>();
    for (int i = first; i < building.storeys().size(); i++) {
      int storey = i;
      double greatest = 0;
      double mean = 0;
      double shear = 1;
      for (Response response : responses) {
        Response.DriftRange range = response.drifts(i, axis);
        greatest = Math.max(greatest, Math.max(range.greatest(), -range.least()));
        double middle = Math.abs(range.greatest() + range.least()) / 2;
        double carried = response.storeyShear(i, axis);
        if (middle / carried >= mean / shear) {
          mean = middle;
          shear = carried;
        }
      }
      facts.add(
          new Drift(
              name(i),
              axis.key(),
              i + 1,
              building.storeys().get(i).height(),
              building.elevation(i),
              scale * greatest,
              scale * mean,
              scale * shear,
              quake.greatest(r -> r.meanDisplacement(storey, axis))));
    }
    return facts;
  }

  /** The design cases, scaled to the equivalent base shear if they are modal. */
  LoadCases.Quake design() {
    return new LoadCases.Quake(cases, modal ? session.number("beta_tE", direction) : 1);
  }

  private double[] offsets(String name, int side) {
    return Arrays.stream(byStorey(name)).map(e -> side * e).toArray();
  }

  private double[] byStorey(String name) {
    return IntStream.range(0, building.storeys().size())
        .mapToDouble(i -> session.number(name, new About("", name(i), axis.key())))
        .toArray();
  }

  private String name(int storey) {
    return ShapeFacts.name(building, storey);
  }
}
