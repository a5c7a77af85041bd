package tbdy.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Numbers the equations, and gives each node freedom as a sum of at most two of them. */
final class Freedoms {
  static final int TERMS = 2;
  private static final int[] IN_PLANE = {0, 1, 5};
  private static final int[] OUT_OF_PLANE = {2, 3, 4};
  private static final int[] ROCKING = {3, 4};

  /** The equation of each term of each node freedom; -1 where there is no term. */
  final int[] equation;

  final double[] weight;

  /** The node freedom that each equation stands for. */
  final List<Integer> owners = new ArrayList<>();

  Freedoms(Structure structure) {
    equation = new int[6 * TERMS * structure.nodes.size()];
    weight = new double[equation.length];
    Arrays.fill(equation, -1);
    List<MeshNode> free =
        structure.nodes.stream()
            .filter(n -> !structure.fixed.contains(n) && !structure.masters.contains(n))
            .toList();
    for (MeshNode node : NestedDissection.order(structure, free)) {
      boolean pinned = structure.pinned.contains(node);
      if (!structure.inPlane.contains(node)) {
        number(node, pinned ? ROCKING : OUT_OF_PLANE);
      }
      if (!pinned && !structure.masterOf.containsKey(node)) {
        number(node, IN_PLANE);
      }
    }
    // A diaphragm touches a whole floor, so its freedoms go last.
    structure.masters.forEach(master -> number(master, IN_PLANE));
    structure.masterOf.forEach(this::tie);
  }

  int count() {
    return owners.size();
  }

  double[] gather(double[] nodeLoads) {
    double[] loads = new double[count()];
    for (int i = 0; i < equation.length; i++) {
      if (equation[i] >= 0) {
        loads[equation[i]] += weight[i] * nodeLoads[i / TERMS];
      }
    }
    return loads;
  }

  double[] scatter(double[] solution) {
    double[] displacements = new double[equation.length / TERMS];
    for (int i = 0; i < equation.length; i++) {
      if (equation[i] >= 0) {
        displacements[i / TERMS] += weight[i] * solution[equation[i]];
      }
    }
    return displacements;
  }

  private void number(MeshNode node, int[] freedoms) {
    for (int freedom : freedoms) {
      equation[slot(node, freedom)] = owners.size();
      weight[slot(node, freedom)] = 1;
      owners.add(6 * node.index() + freedom);
    }
  }

  private void tie(MeshNode node, MeshNode master) {
    for (int freedom : IN_PLANE) {
      equation[slot(node, freedom)] = equation[slot(master, freedom)];
      weight[slot(node, freedom)] = 1;
    }
    Vec3 arm = node.position().minus(master.position());
    equation[slot(node, 0) + 1] = equation[slot(master, 5)];
    weight[slot(node, 0) + 1] = -arm.y();
    equation[slot(node, 1) + 1] = equation[slot(master, 5)];
    weight[slot(node, 1) + 1] = arm.x();
  }

  private static int slot(MeshNode node, int freedom) {
    return TERMS * (6 * node.index() + freedom);
  }
}
