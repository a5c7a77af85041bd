package tbdy.fem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One load case. */
public final class Loads {
  private record NodeLoad(MeshNode node, Vec3 force, Vec3 moment) {}

  final Map<Bar, List<BarLoad>> onBars = new LinkedHashMap<>();
  final Map<Gauge, SectionForces> onGauges = new HashMap<>();
  private final List<NodeLoad> onNodes = new ArrayList<>();

  public Loads add(MeshNode node, Vec3 force, Vec3 moment) {
    onNodes.add(new NodeLoad(node, force, moment));
    return this;
  }

  /** A load on one freedom, 0 to 5. */
  public Loads add(MeshNode node, int freedom, double load) {
    Vec3 along =
        new Vec3(
            freedom % 3 == 0 ? load : 0, freedom % 3 == 1 ? load : 0, freedom % 3 == 2 ? load : 0);
    return freedom < 3 ? add(node, along, Vec3.ZERO) : add(node, Vec3.ZERO, along);
  }

  /** What a gauge misses of these loads, because they were moved to nodes on its far side. */
  public void correct(Gauge gauge, SectionForces missed) {
    onGauges.put(gauge, missed);
  }

  public Loads add(Bar bar, BarLoad load) {
    onBars.computeIfAbsent(bar, b -> new ArrayList<>()).add(load);
    return this;
  }

  /** A force at a point that is rigidly attached to the node. */
  public Loads addThroughArm(MeshNode node, Vec3 point, Vec3 force) {
    return add(node, force, point.minus(node.position()).cross(force));
  }

  /** Six numbers for each node. */
  public double[] atNodes(int nodeCount) {
    double[] vector = new double[6 * nodeCount];
    for (NodeLoad load : onNodes) {
      for (int k = 0; k < 3; k++) {
        vector[6 * load.node().index() + k] += load.force().get(k);
        vector[6 * load.node().index() + 3 + k] += load.moment().get(k);
      }
    }
    onBars.forEach((bar, loads) -> bar.addNodeLoads(loads, vector));
    return vector;
  }
}
