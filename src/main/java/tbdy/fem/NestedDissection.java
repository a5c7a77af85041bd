package tbdy.fem;

import java.util.ArrayList;
import java.util.List;

/** A fill-reducing order: cuts the mesh by planes, and numbers each cut after both its sides. */
final class NestedDissection {
  private static final int SMALLEST_CUT = 6;

  private record Cut(List<MeshNode> low, List<MeshNode> high, List<MeshNode> separator) {
    double cost() {
      return (separator.size() + 0.5) / Math.min(low.size(), high.size());
    }
  }

  private final List<List<MeshNode>> neighbours = new ArrayList<>();
  private final List<MeshNode> order = new ArrayList<>();
  private final int[] mark;
  private int stamp;

  private NestedDissection(Structure structure) {
    structure.nodes.forEach(node -> neighbours.add(new ArrayList<>()));
    for (Element element : structure.elements) {
      element.nodes().forEach(node -> neighbours.get(node.index()).addAll(element.nodes()));
    }
    mark = new int[structure.nodes.size()];
  }

  static List<MeshNode> order(Structure structure, List<MeshNode> nodes) {
    NestedDissection dissection = new NestedDissection(structure);
    dissection.dissect(nodes);
    return dissection.order;
  }

  private void dissect(List<MeshNode> nodes) {
    Cut best = null;
    for (int axis = 0; axis < 3 && nodes.size() > SMALLEST_CUT; axis++) {
      Cut cut = cut(nodes, axis);
      if (!cut.low().isEmpty()
          && !cut.high().isEmpty()
          && (best == null || cut.cost() < best.cost())) {
        best = cut;
      }
    }
    if (best == null) {
      order.addAll(nodes);
      return;
    }
    dissect(best.low());
    dissect(best.high());
    order.addAll(best.separator());
  }

  private Cut cut(List<MeshNode> nodes, int axis) {
    double median =
        nodes.stream()
            .mapToDouble(n -> n.position().get(axis))
            .sorted()
            .toArray()[nodes.size() / 2];
    Cut cut = new Cut(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    stamp++;
    for (MeshNode node : nodes) {
      if (node.position().get(axis) < median) {
        cut.low().add(node);
        mark[node.index()] = stamp;
      }
    }
    for (MeshNode node : nodes) {
      if (mark[node.index()] != stamp) {
        boolean touchesLow =
            neighbours.get(node.index()).stream().anyMatch(n -> mark[n.index()] == stamp);
        (touchesLow ? cut.separator() : cut.high()).add(node);
      }
    }
    return cut;
  }
}
