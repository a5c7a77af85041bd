package tbdy.audit;

import static java.util.Objects.requireNonNullElse;
import static tbdy.facts.About.BUILDING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tbdy.analysis.Lateral;
import tbdy.analysis.Layout;
import tbdy.analysis.LoadCases;
import tbdy.analysis.Model;
import tbdy.analysis.Response;
import tbdy.analysis.Shaking;
import tbdy.analysis.Upright;
import tbdy.building.Accelerogram;
import tbdy.building.Axis;
import tbdy.building.Building;
import tbdy.building.Fittings;
import tbdy.building.Point;
import tbdy.engine.Session;
import tbdy.facts.About;
import tbdy.facts.Deflection;
import tbdy.facts.Drift;
import tbdy.facts.FloorMotion;
import tbdy.facts.ModalResponse;
import tbdy.facts.Sway;

/**
 * The earthquake in one direction: its loads come from the rules, its responses go back to them.
 */
final class Earthquake {
  final Axis axis;
  private final About direction;
  private final Layout layout;
  private final Building building;
  private final Models models;
  private final Lateral lateral;
  private final List<List<Accelerogram>> records;
  private final Session session;

  /** The lowest storey above the building's base. */
  final int first;

  /**
   * The rigid model with its masses or forces centred and shifted each way; then the other models.
   */
  private final List<Run> runs = new ArrayList<>();

  private boolean modal;

  /** One analysis: of a model, with its eccentricity to one side or to none. */
  private record Run(Lateral model, int side, Response response) {}

  Earthquake(Axis axis, Models models, List<List<Accelerogram>> records, Session session) {
    this.axis = axis;
    this.models = models;
    this.records = records;
    this.session = session;
    lateral = models.rigid();
    direction = About.along(axis.key());
    layout = lateral.model().layout();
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
    facts.addAll(
        WallShares.of(layout, axis, first, trial, lateral.forces(axis, trial, centred), session));
    return facts;
  }

  /** The design cases, once R is known. */
  List<Object> adjust() {
    modal = session.text("analysis", BUILDING).equals("modal");
    List.of(0, 1, -1).forEach(side -> run(lateral, side));
    Optional.ofNullable(models.flexible()).ifPresent(flexible -> run(flexible, 0));
    Optional.ofNullable(models.hinged())
        .ifPresent(hinged -> List.of(1, -1).forEach(side -> run(hinged, side)));
    if (!modal) {
      return List.of();
    }
    List<Lateral.Mode> modes = lateral.modes(first);
    double combined = modes.stream().mapToDouble(mode -> mode.mass(axis)).sum();
    return List.of(
        new ModalResponse(
            axis.key(), modalBaseShear(), modes.size(), combined, Math.max(0, 1 - combined)));
  }

  private void run(Lateral model, int side) {
    runs.add(
        new Run(
            model,
            side,
            modal
                ? dynamic(model, offsets("ed", side), model.above(first), "")
                : model.forces(axis, byStorey("F"), offsets("ed", side))));
  }

  /** The suffix picks the rules' reduction: the building's own, or the basement's. */
  private Response dynamic(Lateral model, double[] offsets, Lateral.Floors floors, String suffix) {
    double damping = session.number("xi", BUILDING);
    return isHistory()
        ? model.history(
            axis,
            offsets,
            floors,
            new Shaking(
                records,
                (along, period) -> session.call("Ra" + suffix, About.along(along.key()), period)),
            damping)
        : model.spectrum(
            axis,
            offsets,
            floors,
            period -> session.call("SaR" + suffix, direction, period),
            damping);
  }

  /** The second loading of a building with a rigid basement: that basement's own masses. */
  private Response basement(Lateral model) {
    double[] none = offsets("ed", 0);
    return modal
        ? dynamic(model, none, new Lateral.Floors(0, first), "_alt")
        : model.forces(axis, byStorey("F_alt"), none);
  }

  /**
   * The pattern of the equivalent loads on a model, to either side, at the size that a period
   * gives.
   */
  List<Response> atPeriod(Lateral model, double period) {
    double[] pattern = byStorey("Fp");
    double shear =
        Model.GRAVITY
            * session.call("SaR", direction, period)
            * model.model().masses().stream().skip(first).mapToDouble(Model.FloorMass::mass).sum();
    double[] forces =
        Arrays.stream(pattern).map(f -> f * shear / Arrays.stream(pattern).sum()).toArray();
    return Stream.of(1, -1).map(side -> model.forces(axis, forces, offsets("e", side))).toList();
  }

  boolean isHistory() {
    return session.holds("recordsRun", BUILDING);
  }

  boolean isModal() {
    return modal;
  }

  double modalBaseShear() {
    return runs.get(0).response().storeyShear(first, axis);
  }

  List<Object> drifts() {
    // Drifts never come from the hinged stage, and a centred static case lies between the others.
    List<Response> responses =
        runs.stream()
            .filter(
                run ->
                    run.model() != models.hinged()
                        && (modal || run.side() != 0 || run.model() != lateral))
            .map(
                run ->
                    modal
                        ? run.response()
                        : run.model().forces(axis, byStorey("Fd"), offsets("ed", run.side())))
            .toList();
    double scale = modal ? session.number("beta_d", direction) : 1;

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
              scale
                  * responses.stream()
                      .mapToDouble(r -> Math.abs(r.meanDisplacement(storey, axis)))
                      .max()
                      .orElseThrow()));
    }
    return facts;
  }

  /** Under each non-structural component: at the nearest column or wall, or else at the worst. */
  List<Object> motions() {
    List<Fittings.Component> components = requireNonNullElse(building.components(), List.of());
    if (components.isEmpty()) {
      return List.of();
    }
    double scale = modal ? session.number("beta_tE", direction) : 1;
    ToDoubleFunction<Upright> acceleration =
        modal
            ? lateral.accelerations(
                axis, lateral.above(first), period -> session.call("SaR", direction, period))
            : upright -> 0;
    List<Object> facts = new ArrayList<>();
    for (Fittings.Component component : components) {
      List<Upright> all =
          layout.uprights().stream()
              .filter(u -> name(u.storey()).equals(component.storey()))
              .toList();
      Point at = component.at();
      List<Upright> near =
          at == null
              ? all
              : List.of(
                  Collections.min(
                      all, Comparator.comparingDouble(u -> u.section().centre().distance(at))));
      double moved =
          runs.stream()
              .filter(run -> run.model() != models.hinged())
              .flatMap(run -> near.stream().map(run.response()::atHead))
              .mapToDouble(head -> Math.abs(head.dot(axis.unit())))
              .max()
              .orElseThrow();
      facts.add(
          new FloorMotion(
              component.id(),
              component.storey(),
              axis.key(),
              scale * moved,
              scale * near.stream().mapToDouble(acceleration).max().orElseThrow()));
    }
    return facts;
  }

  /** The design cases, scaled to the equivalent base shear if they are modal. */
  LoadCases.Quake design() {
    Map<Lateral, Response> basements = new HashMap<>();
    Map<Lateral, Double> scales = new HashMap<>();
    List<LoadCases.Case> cases =
        runs.stream()
            .map(
                run ->
                    new LoadCases.Case(
                        run.response(),
                        scales.computeIfAbsent(
                            run.model(),
                            model ->
                                !modal
                                    ? 1
                                    : model == lateral
                                        ? session.number("beta_tE", direction)
                                        : session.call(
                                            "scaleFor",
                                            direction,
                                            run.response().storeyShear(first, axis))),
                        first == 0 ? null : basements.computeIfAbsent(run.model(), this::basement)))
            .toList();
    return first == 0
        ? new LoadCases.Quake(cases, 0, 0)
        : new LoadCases.Quake(
            cases, session.number("D_upper", direction), session.number("D_alt", BUILDING));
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
