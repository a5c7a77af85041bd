package tbdy.analysis;

import java.util.List;
import java.util.function.ToDoubleFunction;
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
  /** The greatest magnitude of a force over a direction's eccentric cases. */
  public double quake(Axis axis, ToDoubleFunction<SectionForces> force) {
    double greatest = 0;
    for (SectionForces forces : quakes.get(axis.index())) {
      greatest = Math.max(greatest, Math.abs(force.applyAsDouble(forces)));
    }
    return greatest;
  }
}
