package tbdy.fem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The displacements under one load case, and the forces that follow from them. */
public final class Solution {
  private final double[] displacements;
  private final Map<Bar, List<BarLoad>> barLoads;

  private final Map<Gauge, SectionForces> corrections;

  Solution(
      double[] displacements,
      Map<Bar, List<BarLoad>> barLoads,
      Map<Gauge, SectionForces> corrections) {
    this.corrections = corrections;
    this.displacements = displacements;
    this.barLoads = barLoads;
  }

  /** The factored sum of solutions whose loads act on nodes only. */
  public static Solution superpose(List<Solution> parts, double[] factors) {
    double[] sum = new double[parts.get(0).displacements.length];
    for (int k = 0; k < factors.length; k++) {
      Solution part = parts.get(k);
      if (!part.barLoads.isEmpty()) {
        throw new IllegalArgumentException("Loads on bars cannot be superposed");
      }
      double factor = factors[k];
      for (int i = 0; factor != 0 && i < sum.length; i++) {
        sum[i] += factor * part.displacements[i];
      }
    }
    return new Solution(sum, Map.of(), Map.of());
  }

  /** The displacement of one freedom, 0 to 5. */
  public double moved(MeshNode node, int freedom) {
    return displacements[6 * node.index() + freedom];
  }

  public SectionForces read(Gauge gauge) {
    return gauge.read(displacements).plus(corrections.getOrDefault(gauge, SectionForces.NONE), 1);
  }

  public Vec3 translation(MeshNode node) {
    return Vec3.of(displacements, 6 * node.index());
  }

  public Vec3 rotation(MeshNode node) {
    return Vec3.of(displacements, 6 * node.index() + 3);
  }

  /** The displacement of a point that is rigidly attached to the node. */
  public Vec3 at(MeshNode node, Vec3 point) {
    return translation(node).plus(rotation(node).cross(point.minus(node.position())));
  }

  /** The section forces at each of these distances from the bar's start. */
  public List<SectionForces> forces(Bar bar, double... distances) {
    List<BarLoad> loads = barLoads.getOrDefault(bar, List.of());
    SectionForces atStart = bar.atStart(displacements);
    if (!loads.isEmpty()) {
      atStart = atStart.plus(bar.heldAtStart(loads), 1);
    }
    List<SectionForces> forces = new ArrayList<>(distances.length);
    for (double distance : distances) {
      forces.add(bar.at(distance, atStart, loads));
    }
    return forces;
  }
}
