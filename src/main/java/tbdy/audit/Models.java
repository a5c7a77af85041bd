package tbdy.audit;

import static java.util.Objects.requireNonNullElse;
import static tbdy.facts.About.BUILDING;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tbdy.analysis.Lateral;
import tbdy.analysis.Layout;
import tbdy.analysis.Model;
import tbdy.analysis.Scheme;
import tbdy.analysis.Settings;
import tbdy.building.Building;
import tbdy.common.Text;
import tbdy.engine.Session;
import tbdy.facts.About;
import tbdy.facts.FloorModel;
import tbdy.facts.WallModel;

/**
 * The models that the rules ask for, each factorised once.
 *
 * @param rigid with every floor a diaphragm; it gives the gravity cases and the eccentricity
 * @param flexible with floors as membranes (4.5.10.4)
 * @param hinged with every column hinged (4.3.4.4)
 */
record Models(Lateral rigid, @Nullable Lateral flexible, @Nullable Lateral hinged) {
  /** In m. Halving it moves periods by about a percent. */
  private static final double MESH_SIZE = 1.0;

  static Models build(
      Layout layout,
      Building.Submitted own,
      @Nullable Double ownLiveShare,
      Session session,
      Stopwatch watch) {
    Settings settings = settings(layout, own, ownLiveShare, session);
    Function<Scheme, Lateral> build =
        scheme -> new Lateral(new Model(layout, settings.with(scheme)));
    Set<Integer> membranes =
        IntStream.range(0, layout.levels().size())
            .filter(
                i ->
                    layout.levels().get(i).hasSlabs()
                        && session.holds(
                            "membrane", new About("", ShapeFacts.name(layout.building(), i), "")))
            .boxed()
            .collect(Collectors.toSet());
    watch.say(Text.of("Rijit diyaframlı model kuruluyor", "Building the model with rigid floors"));
    Lateral rigid = build.apply(settings.scheme());
    watch.say(Text.of("Öteki modeller kuruluyor", "Building the other models"));
    return new Models(
        rigid,
        membranes.isEmpty() ? null : build.apply(settings.scheme().withFlexibleLevels(membranes)),
        session.holds("twoStages", BUILDING)
            ? build.apply(settings.scheme().withHingedColumns())
            : null);
  }

  /** The truest of them. */
  Lateral best() {
    return flexible != null ? flexible : rigid;
  }

  List<Object> facts() {
    Model model = best().model();
    Scheme scheme = model.settings().scheme();
    List<Object> facts =
        new ArrayList<>(List.of(new WallModel(scheme.shellWalls(), scheme.meshSize())));
    IntStream.range(0, model.masses().size())
        .filter(i -> model.layout().levels().get(i).hasSlabs())
        .forEach(
            i ->
                facts.add(
                    new FloorModel(
                        ShapeFacts.name(model.layout().building(), i),
                        model.isFlexible(i),
                        model.slabsBend(i))));
    return facts;
  }

  private static Settings settings(
      Layout layout, Building.Submitted own, @Nullable Double ownLiveShare, Session session) {
    Building.Modelling options =
        requireNonNullElse(layout.building().modelling(), Building.Modelling.OPEN);
    Function<String, Settings.Cracking> bar =
        kind ->
            new Settings.Cracking(positive(session, "kI_" + kind), positive(session, "kV_" + kind));
    Function<String, Scheme.Factors> shell =
        kind ->
            new Scheme.Factors(
                positive(session, "kN_" + kind),
                positive(session, "kG_" + kind),
                positive(session, "kM_" + kind));
    BiPredicate<String, Integer> vibrates =
        (id, storey) ->
            session
                .find("ownModes", new About(id, ShapeFacts.name(layout.building(), storey), ""))
                .isPresent();
    Set<Object> ownModes =
        Stream.<Object>concat(
                layout.spans().stream().filter(span -> vibrates.test(span.id(), span.storey())),
                layout.uprights().stream().filter(u -> vibrates.test(u.member().id(), u.storey())))
            .collect(Collectors.toSet());
    Scheme scheme =
        new Scheme(
            session.holds("shellWalls", BUILDING),
            Set.of(),
            true,
            false,
            requireNonNullElse(options.meshSize(), MESH_SIZE),
            shell.apply("wall"),
            shell.apply("basement"),
            shell.apply("slab"),
            session.holds("coupledWalls", BUILDING) ? bar.apply("coupling") : null,
            ownModes,
            Map.of());
    return new Settings(
        fck -> requireNonNullElse(own.modulus(), session.call("Ec", BUILDING, fck)),
        session.number("nu", BUILDING),
        requireNonNullElse(own.unitWeight(), positive(session, "gamma_c")),
        ownLiveShare != null ? ownLiveShare : session.number("n", BUILDING),
        session.number("nS", BUILDING),
        bar.apply("beam"),
        bar.apply("column"),
        bar.apply("wall"),
        requireNonNullElse(options.jointZones(), 0.5),
        Boolean.FALSE.equals(options.beamFlanges())
            ? null
            : (span, slab) -> session.call("bf", BUILDING, span, slab),
        !"keep".equals(options.overlaps()),
        Boolean.TRUE.equals(own.massAtHeads()),
        scheme);
  }

  private static double positive(Session session, String name) {
    double value = session.number(name, BUILDING);
    if (value <= 0) {
      throw session.error(
          Text.of(
              "Kurallar %s = %s veriyor. Pozitif bir değer verin.",
              "The rules give %s = %s. Make it positive.", name, value));
    }
    return value;
  }
}
