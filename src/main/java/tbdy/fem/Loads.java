package tbdy.fem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One load case. */
public final class Loads {
  private record NodeLoad(MeshNode node, Vec3 force, Vec3 moment) {}

  final Map<Bar, List<BarLoad>> onBars = new LinkedHashMap<>();
  private final List<NodeLoad> onNodes = new ArrayList<>();

  public Loads add(MeshNode node, Vec3 force, Vec3 moment) {
    onNodes.add(new NodeLoad(node, force, moment));
    return this;
  }

  public Loads add(Bar bar, BarLoad load) {
    onBars.computeIfAbsent(bar, b -> new ArrayList<>()).add(load);
    return this;
  }

  /** A force at a point that is rigidly attached to the node. */
  public Loads addThroughArm(MeshNode node, Vec3 point, Vec3 force) {
    return add(node, force, point.minus(node.position()).cross(force));
  }

  double[] atNodes(int nodeCount) {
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
