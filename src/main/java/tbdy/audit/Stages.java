package tbdy.audit;

import static java.util.Objects.requireNonNullElse;
import static tbdy.facts.About.BUILDING;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tbdy.analysis.Lateral;
import tbdy.analysis.Layout;
import tbdy.analysis.Model;
import tbdy.analysis.Response;
import tbdy.analysis.Upright;
import tbdy.analysis.VerticalModes;
import tbdy.audit.concrete.ConcreteFacts;
import tbdy.audit.concrete.Interaction;
import tbdy.building.Axis;
import tbdy.building.Building;
import tbdy.common.Parallel;
import tbdy.common.Text;
import tbdy.engine.Session;
import tbdy.facts.MissingDataException;
import tbdy.facts.Redesign;
import tbdy.facts.StructuralSystem;
import tbdy.facts.VerticalMode;
import tbdy.input.Submission;

/**
 * One building's way through the stages. In each, the rules derive what the regulation decides,
 * Java computes what mechanics decides, and the results go back to the rules as facts. The fields
 * fill as far as the input allows.
 */
final class Stages {
  @Nullable Models models;
  @Nullable Model model;
  @Nullable Model uncracked;
  List<Lateral.Mode> modes = List.of();
  final Map<Axis, Earthquake> earthquakes = new EnumMap<>(Axis.class);
  @Nullable DesignForces forces;
  Map<Upright, Interaction> interactions = Map.of();
  List<Building.ImportNote> leftOut = List.of();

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
    Building.Submitted none = new Building.Submitted(null, null, null, null, List.of());
    own = asSubmitted ? requireNonNullElse(building.submitted(), none) : none;
  }

  /** Returns false if an absent input stopped it part of the way. */
  boolean run() {
    try {
      Models all = classify();
      Model built = all.rigid().model();
      Supplier<Model> gross = uncracked(built);
      watch.say(Text.of("Modlar bulunuyor", "Finding the modes"));
      modes = all.best().modes(0);
      tell(all.facts());
      tell(ShapeFacts.masses(built, all.rigid(), session.number("closedShare", BUILDING)));
      for (Axis axis : Axis.values()) {
        earthquakes.put(axis, new Earthquake(axis, all, submission.records(), session));
      }
      watch.say(Text.of("Deprem yükleri uygulanıyor", "Applying the earthquake"));
      eachDirection(Earthquake::probe);
      eachDirection(Earthquake::adjust);
      eachDirection(Earthquake::drifts);
      tell(GapFacts.of(building));
      watch.say(Text.of("Eleman kuvvetleri hesaplanıyor", "Computing member forces"));
      DesignForces design = new DesignForces(built, earthquakes, vertical(built), session);
      forces = design;
      if (purpose == Purpose.CHECK) {
        tell(ShapeFacts.axes(built.layout()));
        eachDirection(Earthquake::motions);
        InfillStudy infill = new InfillStudy(all.rigid(), session);
        tell(infill.panels());
        tell(infill.responses(earthquakes.values()));
      }
      if (purpose == Purpose.CHECK
          && !session.find("concrete", BUILDING).equals(Optional.of(0.0))) {
        judgeMembers(built, gross, design);
      }
      return true;
    } catch (MissingDataException halted) {
      return false;
    }
  }

  private @Nullable Response vertical(Model built) {
    if (built.settings().scheme().ownModes().isEmpty()) {
      return null;
    }
    VerticalModes own = new VerticalModes(built);
    tell(List.of(new VerticalMode(own.period())));
    return own.under(
        period -> session.call("SaZ", BUILDING, period), session.number("xi", BUILDING));
  }

  /**
   * It needs nothing more from the rules, so a check builds it beside the earthquake's analysis.
   */
  private Supplier<Model> uncracked(Model built) {
    Model known = first == null ? null : first.uncracked;
    Supplier<Model> build =
        () -> known != null ? known : new Model(built.layout(), built.settings().uncracked());
    return purpose == Purpose.CHECK && !session.isTraced() ? Parallel.start(build) : build;
  }

  private void judgeMembers(Model built, Supplier<Model> grossModel, DesignForces design) {
    watch.say(Text.of("Elemanlar kontrol ediliyor", "Judging the members"));
    Model gross = grossModel.get();
    uncracked = gross;
    ConcreteFacts members =
        new ConcreteFacts(built, gross, design.cases, session, submission::placeOf);
    tell(members.members());
    if (!mustRunAgain()) {
      tell(members.bending());
      interactions = members.interactions();
      tell(members.footings(GivenFacts.overburden(building).stress()));
    }
  }

  /** Whether the strengths have changed the system. That happens once, and never in a loop. */
  boolean mustRunAgain() {
    return first == null && session.holds("redesign", BUILDING);
  }

  private Models classify() {
    List<Object> facts = new ArrayList<>(FileFacts.of(building));
    Optional.ofNullable(building.groundMotions())
        .ifPresent(
            motions ->
                facts.addAll(
                    RecordFacts.of(motions, submission.records(), session.constant("xi"))));
    Stream.ofNullable(first)
        .flatMap(run -> run.session.facts(StructuralSystem.class).stream())
        .forEach(system -> facts.add(new Redesign(system.direction(), system.code())));
    tell(facts);
    // Stiffness does not depend on R, so a second run keeps the first one's models.
    Models known = first == null ? null : first.models;
    Layout layout =
        known != null
            ? known.rigid().model().layout()
            : Connecting.layout(
                submission, session.number("wallAspect", BUILDING), own.groundBeams());
    leftOut = Connecting.notes(layout);
    tell(leftOut.stream().map(FileFacts::omission).toList());
    tell(ShapeFacts.of(layout));
    Models built =
        known != null
            ? known
            : Models.build(
                layout,
                own,
                asSubmitted && building.declared() != null ? building.declared().n() : null,
                session,
                watch);
    models = built;
    model = built.rigid().model();
    return built;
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
