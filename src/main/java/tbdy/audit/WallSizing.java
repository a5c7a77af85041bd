package tbdy.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tbdy.engine.Rules;
import tbdy.engine.Session;
import tbdy.facts.Given;
import tbdy.facts.Hazard;
import tbdy.facts.Input;
import tbdy.facts.Polyline;
import tbdy.facts.WallScheme;

/** The walls that a building needs, from its storeys, its floor area and its site alone. */
public final class WallSizing {
  public static final String PACK = "wall-sizing";
  private static final int CHARTED_STOREYS = 20;

  /** The site: a zone with a class of the 1998 code, or else the map's values with today's. */
  public record Site(
      String soil, @Nullable Integer zone, @Nullable Double mapShort, @Nullable Double mapLong) {}

  /** What is asked. The thickness is in mm. */
  public record Brief(
      int storeys,
      double storeyHeight,
      double floorArea,
      Site site,
      boolean withFrames,
      int walls,
      double thickness,
      double fck,
      double fyk) {}

  /**
   * What each wall needs, in m; the area is that of one direction's walls, and the thickness is in
   * mm.
   */
  public record Need(
      int storeys,
      double baseShear,
      double drift,
      double steel,
      double axis,
      double shear,
      double length,
      double area,
      double thickness) {}

  private WallSizing() {}

  /** The need at every number of storeys from one, as far as a chart goes. */
  public static List<Need> of(Rules rules, Brief brief) {
    Site site = brief.site();
    Input none = new Input("", null);
    Polyline flat = new Polyline("", List.of(), List.of());
    List<Object> facts = new ArrayList<>();
    facts.add(
        new Given(
            "inputs",
            "",
            "",
            "inputs",
            site.zone() == null
                ? Map.of()
                : Map.of("zone", site.zone().toString(), "siteClass", site.soil())));
    if (site.zone() == null) {
      facts.add(
          new Hazard(
              "DD2",
              site.soil(),
              new Input("--Ss", site.mapShort()),
              new Input("--S1", site.mapLong()),
              none,
              none,
              flat,
              flat));
    }
    List<WallScheme> schemes =
        IntStream.rangeClosed(1, Math.max(CHARTED_STOREYS, brief.storeys()))
            .mapToObj(
                storeys ->
                    new WallScheme(
                        String.valueOf(storeys),
                        "x",
                        storeys,
                        brief.storeyHeight(),
                        brief.floorArea(),
                        none,
                        none,
                        1,
                        brief.withFrames(),
                        brief.walls(),
                        brief.thickness(),
                        0,
                        brief.fck(),
                        brief.fyk()))
            .toList();
    facts.addAll(schemes);
    try (Session session = rules.open()) {
      session.run(facts);
      return schemes.stream().map(scheme -> need(session, scheme)).toList();
    }
  }

  private static Need need(Session session, WallScheme scheme) {
    ToDoubleFunction<String> value = name -> session.number(name, scheme);
    return new Need(
        (int) scheme.storeys(),
        value.applyAsDouble("V_w"),
        value.applyAsDouble("l_drift"),
        value.applyAsDouble("l_steel"),
        value.applyAsDouble("l_axis"),
        value.applyAsDouble("l_shear"),
        value.applyAsDouble("l_need"),
        value.applyAsDouble("A_need"),
        value.applyAsDouble("b_need"));
  }
}
