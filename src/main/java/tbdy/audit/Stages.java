package tbdy.audit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static tbdy.facts.About.BUILDING;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tbdy.analysis.Lateral;
import tbdy.analysis.Layout;
import tbdy.analysis.Model;
import tbdy.analysis.Settings;
import tbdy.audit.concrete.ConcreteFacts;
import tbdy.building.Axis;
import tbdy.building.Building;
import tbdy.common.Text;
import tbdy.engine.Session;
import tbdy.facts.MissingDataException;
import tbdy.facts.Redesign;
import tbdy.facts.StructuralSystem;
import tbdy.input.Submission;

/**
 * One building's way through the stages. In each, the rules derive what the regulation decides,
 * Java computes what mechanics decides, and the results go back to the rules as facts. The fields
 * fill as far as the input allows.
 */
final class Stages {
  @Nullable Settings settings;
  @Nullable Model model;
  @Nullable Model uncracked;
  List<Lateral.Mode> modes = List.of();
  final Map<Axis, Earthquake> earthquakes = new EnumMap<>(Axis.class);
  @Nullable DesignForces forces;

  private final Submission submission;
  private final Building building;
  private final Session session;
  private final Purpose purpose;
  private final boolean asSubmitted;
  private final @Nullable Stages first;
  private final Building.Submitted own;
  private final Stopwatch watch;

  /** For a second run, {@code first} is the one that asked for it. */
  Stages(
      Submission submission,
      Session session,
      Purpose purpose,
      Stopwatch watch,
      @Nullable Stages first) {
    this.purpose = purpose;
    this.first = first;
    this.submission = submission;
    this.building = submission.building();
    this.session = session;
    asSubmitted = purpose == Purpose.AS_SUBMITTED;
    this.watch = watch;
    Building.Submitted none = new Building.Submitted(null, null, List.of());
    own = asSubmitted ? requireNonNullElse(building.submitted(), none) : none;
  }

  /** Returns false if an absent input stopped it part of the way. */
  boolean run() {
    try {
      Model built = classify();
      Lateral lateral = new Lateral(built);
      modes = lateral.modes(0);
      tell(ShapeFacts.masses(built, lateral, session.number("closedShare", BUILDING)));
      for (Axis axis : Axis.values()) {
        earthquakes.put(axis, new Earthquake(axis, built, lateral, session));
      }
      eachDirection(Earthquake::probe);
      eachDirection(Earthquake::adjust);
      eachDirection(Earthquake::drifts);
      tell(GapFacts.of(building));
      DesignForces design = new DesignForces(built, earthquakes, session);
      forces = design;
      if (purpose == Purpose.CHECK
          && !session.find("concrete", BUILDING).equals(Optional.of(0.0))) {
        judgeMembers(built, design);
      }
      return true;
    } catch (MissingDataException halted) {
      return false;
    }
  }

  private void judgeMembers(Model built, DesignForces design) {
    Model gross =
        first != null && first.uncracked != null
            ? first.uncracked
            : new Model(built.layout(), requireNonNull(settings).uncracked());
    uncracked = gross;
    ConcreteFacts members =
        new ConcreteFacts(built, gross, design.cases, session, submission::placeOf);
    tell(members.members());
    if (!mustRunAgain()) {
      tell(members.bending());
    }
  }

  /** Whether the strengths have changed the system. That happens once, and never in a loop. */
  boolean mustRunAgain() {
    return first == null && session.find("redesign", BUILDING).equals(Optional.of(1.0));
  }

  private Model classify() {
    tell(
        Stream.concat(
                FileFacts.of(building).stream(),
                Stream.ofNullable(first)
                    .flatMap(run -> run.session.facts(StructuralSystem.class).stream())
                    .map(system -> new Redesign(system.direction(), system.code())))
            .toList());
    if (first != null && first.model != null) {
      // Stiffness does not depend on R.
      settings = first.settings;
      model = first.model;
      tell(ShapeFacts.of(first.model.layout()));
      return first.model;
    }
    Layout layout =
        new Layout(
            building,
            session.number("wallAspect", BUILDING),
            own.groundBeams(),
            submission::placeOf);
    tell(ShapeFacts.of(layout));
    Settings chosen = settings();
    settings = chosen;
    Model built = new Model(layout, chosen);
    model = built;
    return built;
  }

  private Settings settings() {
    Building.Modelling options =
        requireNonNullElse(
            building.modelling(), new Building.Modelling(null, null, null, null, null));
    Double ownLiveShare =
        asSubmitted && building.declared() != null ? building.declared().n() : null;
    Function<String, Settings.Cracking> cracking =
        kind -> new Settings.Cracking(positive("kI_" + kind), positive("kV_" + kind));
    return new Settings(
        fck -> requireNonNullElse(own.modulus(), session.call("Ec", BUILDING, fck)),
        session.number("nu", BUILDING),
        requireNonNullElse(own.unitWeight(), positive("gamma_c")),
        ownLiveShare != null ? ownLiveShare : session.number("n", BUILDING),
        session.number("nS", BUILDING),
        cracking.apply("beam"),
        cracking.apply("column"),
        cracking.apply("wall"),
        requireNonNullElse(options.jointZones(), 0.5),
        Boolean.FALSE.equals(options.beamFlanges())
            ? null
            : (span, slab) -> session.call("bf", BUILDING, span, slab),
        !"keep".equals(options.overlaps()));
  }

  private double positive(String name) {
    double value = session.number(name, BUILDING);
    if (value <= 0) {
      throw session.error(
          Text.of(
              "Kurallar %s = %s veriyor. Pozitif bir değer verin.",
              "The rules give %s = %s. Make it positive.", name, value));
    }
    return value;
  }

  /** Both directions go in together, since the rules take sums and extremes over them. */
  private void eachDirection(Function<Earthquake, List<Object>> step) {
    tell(
        earthquakes.values().stream()
            .flatMap(earthquake -> step.apply(earthquake).stream())
            .toList());
  }

  private void tell(List<?> facts) {
    watch.time(
        "rules",
        () -> {
          session.run(facts);
          return facts;
        });
  }
}
