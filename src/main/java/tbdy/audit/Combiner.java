package tbdy.audit;

import static tbdy.facts.About.BUILDING;

import java.util.List;
import java.util.function.ToDoubleFunction;
import tbdy.analysis.Effects;
import tbdy.building.Axis;
import tbdy.common.Text;
import tbdy.engine.Session;
import tbdy.facts.About;
import tbdy.facts.Combination;
import tbdy.facts.DirectionMix;
import tbdy.fem.SectionForces;

/** Applies the rules' seismic load combinations to the forces at a section. */
final class Combiner {
  private final List<Combination> combinations;
  private final List<DirectionMix> mixes;
  private final double vertical;
  private final double[] secondOrder = new double[2];
  private final double[] overstrength = new double[2];

  Combiner(Session session) {
    combinations = session.facts(Combination.class);
    mixes = session.facts(DirectionMix.class);
    if (combinations.isEmpty() || mixes.isEmpty()) {
      throw session.error(
          Text.of(
              "Kurallar yük birleşimi ya da doğrultu birleştirmesi vermiyor. Kurallarını geri"
                  + " koyun.",
              "The rules give no Combination or no DirectionMix. Restore their rules."));
    }
    vertical = session.number("kZ", BUILDING);
    for (Axis axis : Axis.values()) {
      secondOrder[axis.index()] = session.number("beta_II", About.along(axis.key()));
      overstrength[axis.index()] = session.number("k_V", About.along(axis.key()));
    }
  }

  /**
   * The greatest value of a force over every combination, sense and eccentricity.
   *
   * @param magnifier the member's own factor on the earthquake
   * @param brittle whether the earthquake's part takes the overstrength
   */
  double greatest(
      Effects effects, ToDoubleFunction<SectionForces> force, double magnifier, boolean brittle) {
    double x = secondOrder[0] * (brittle ? overstrength[0] : 1) * effects.quake(Axis.X, force);
    double y = secondOrder[1] * (brittle ? overstrength[1] : 1) * effects.quake(Axis.Y, force);
    double horizontal = 0;
    for (DirectionMix mix : mixes) {
      horizontal = Math.max(horizontal, magnifier * (mix.alongX() * x + mix.alongY() * y));
    }
    double greatest = Double.NEGATIVE_INFINITY;
    for (Combination c : combinations) {
      double gravity =
          (c.dead() + c.vertical() * vertical) * force.applyAsDouble(effects.dead())
              + c.live() * force.applyAsDouble(effects.live())
              + c.snow() * force.applyAsDouble(effects.snow());
      greatest = Math.max(greatest, gravity + c.horizontal() * horizontal);
    }
    return greatest;
  }

  /** The greatest magnitude of a force at any of some sections. */
  double magnitude(
      List<Effects> sections,
      ToDoubleFunction<SectionForces> force,
      double magnifier,
      boolean brittle) {
    return sections.stream()
        .mapToDouble(
            e ->
                Math.max(
                    greatest(e, force, magnifier, brittle),
                    greatest(e, f -> -force.applyAsDouble(f), magnifier, brittle)))
        .max()
        .orElseThrow();
  }
}
