package tbdy.analysis;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import tbdy.building.Axis;
import tbdy.fem.SectionForces;

/**
 * The forces at one section under each load case.
 *
 * @param quakes for X and then Y, the forces of each eccentric case
 * @param signed whether an earthquake's forces have signs and so act together; modal ones do not
 */
public record Effects(
    SectionForces dead,
    SectionForces live,
    SectionForces snow,
    List<List<SectionForces>> quakes,
    boolean signed) {
  /** These and a multiple of another section's; modal magnitudes can only be added as they are. */
  public Effects plus(Effects other, double factor) {
    List<List<SectionForces>> summed =
        IntStream.range(0, quakes.size())
            .mapToObj(
                a ->
                    IntStream.range(0, quakes.get(a).size())
                        .mapToObj(
                            i -> quakes.get(a).get(i).plus(other.quakes.get(a).get(i), factor))
                        .toList())
            .toList();
    return new Effects(
        dead.plus(other.dead, factor),
        live.plus(other.live, factor),
        snow.plus(other.snow, factor),
        summed,
        signed);
  }

  /** The greatest magnitude of a force over a direction's eccentric cases. */
  public double quake(Axis axis, ToDoubleFunction<SectionForces> force) {
    double greatest = 0;
    for (SectionForces forces : quakes.get(axis.index())) {
      greatest = Math.max(greatest, Math.abs(force.applyAsDouble(forces)));
    }
    return greatest;
  }
}
