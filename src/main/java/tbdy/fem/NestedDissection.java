package tbdy.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A fill-reducing order: cuts the mesh by planes, and numbers each cut after both its sides. */
final class NestedDissection {
  private static final int SMALLEST_CUT = 6;

  /** The smaller side of a cut holds at least this share of the nodes. */
  private static final double BALANCE = 0.2;

  /**
   * Before the node of this rank along an axis; the nodes past it that touch those before it are
   * the separator.
   */
  private record Cut(int axis, int rank, double cost) {}

  private final List<MeshNode> all;
  private final int[][] neighbours;
  private final List<MeshNode> order = new ArrayList<>();

  /** Of each node within the part being cut; -1 outside it. */
  private final int[] ranks;

  private NestedDissection(Structure structure) {
    all = structure.nodes;
    List<IntStream.Builder> found = Stream.generate(IntStream::builder).limit(all.size()).toList();
    for (Element element : structure.elements) {
      element
          .nodes()
          .forEach(
              node -> element.nodes().forEach(other -> found.get(node.index()).add(other.index())));
    }
    neighbours = found.stream().map(builder -> builder.build().toArray()).toArray(int[][]::new);
    ranks = new int[all.size()];
    Arrays.fill(ranks, -1);
  }

  static List<MeshNode> order(Structure structure, List<MeshNode> nodes) {
    NestedDissection dissection = new NestedDissection(structure);
    dissection.dissect(
        IntStream.range(0, 3)
            .mapToObj(
                axis ->
                    nodes.stream()
                        .sorted(Comparator.comparingDouble(node -> node.position().get(axis)))
                        .mapToInt(MeshNode::index)
                        .toArray())
            .toArray(int[][]::new));
    return dissection.order;
  }

  /** The same nodes, sorted along each axis. */
  private void dissect(int[][] sorted) {
    Cut best = new Cut(0, 0, Double.MAX_VALUE);
    for (int axis = 0; axis < 3 && sorted[0].length > SMALLEST_CUT; axis++) {
      Cut cut = cheapest(sorted[axis], axis);
      best = cut.cost() < best.cost() ? cut : best;
    }
    int[] nodes = sorted[best.axis()];
    if (best.rank() == 0) {
      Arrays.stream(nodes).forEach(node -> order.add(all.get(node)));
      return;
    }
    int[] earliest = earliestNeighbours(nodes);
    for (int i = 0; i < nodes.length; i++) {
      ranks[nodes[i]] = i < best.rank() ? 0 : earliest[i] < best.rank() ? 2 : 1;
    }
    IntFunction<int[][]> side =
        which ->
            Arrays.stream(sorted)
                .map(along -> Arrays.stream(along).filter(node -> ranks[node] == which).toArray())
                .toArray(int[][]::new);
    int[][] low = side.apply(0);
    int[][] high = side.apply(1);
    int[] separator = side.apply(2)[0];
    Arrays.stream(nodes).forEach(node -> ranks[node] = -1);
    dissect(low);
    dissect(high);
    Arrays.stream(separator).forEach(node -> order.add(all.get(node)));
  }

  /** For each node, the least rank among itself and its neighbours. */
  private int[] earliestNeighbours(int[] nodes) {
    for (int i = 0; i < nodes.length; i++) {
      ranks[nodes[i]] = i;
    }
    int[] earliest = new int[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      earliest[i] = i;
      for (int other : neighbours[nodes[i]]) {
        earliest[i] = ranks[other] < 0 ? earliest[i] : Math.min(earliest[i], ranks[other]);
      }
    }
    for (int node : nodes) {
      ranks[node] = -1;
    }
    return earliest;
  }

  /**
   * Every plane is tried: a node is in the separators of those between its earliest neighbour and
   * itself.
   */
  private Cut cheapest(int[] nodes, int axis) {
    int[] earliest = earliestNeighbours(nodes);
    int[] change = new int[nodes.length + 1];
    for (int i = 0; i < nodes.length; i++) {
      change[earliest[i] + 1]++;
      change[i + 1]--;
    }
    Cut best = new Cut(axis, 0, Double.MAX_VALUE);
    int separator = 0;
    for (int rank = 1; rank < nodes.length; rank++) {
      separator += change[rank];
      double high = nodes.length - rank - separator;
      double cost = (separator + 0.5) / (rank * high);
      if (Math.min(rank, high) >= BALANCE * (nodes.length - separator)
          && high > 0
          && cost < best.cost()) {
        best = new Cut(axis, rank, cost);
      }
    }
    return best;
  }
}
