package tbdy.fem;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Nodes, elements, supports and rigid diaphragms, gathered before they are solved. */
public final class Structure {
  final List<MeshNode> nodes = new ArrayList<>();
  final List<Element> elements = new ArrayList<>();
  final Set<MeshNode> fixed = new HashSet<>();
  final Set<MeshNode> inPlane = new HashSet<>();
  final Set<MeshNode> pinned = new HashSet<>();
  final Set<MeshNode> masters = new LinkedHashSet<>();
  final Map<MeshNode, MeshNode> masterOf = new HashMap<>();

  public MeshNode node(Vec3 position) {
    MeshNode node = new MeshNode(nodes.size(), position);
    nodes.add(node);
    return node;
  }

  public <E extends Element> E add(E element) {
    elements.add(element);
    return element;
  }

  public int size() {
    return nodes.size();
  }

  /** Leaves a node only its three freedoms in the horizontal plane. */
  public void keepInPlane(MeshNode node) {
    inPlane.add(node);
  }

  public void fix(MeshNode node) {
    fixed.add(node);
  }

  /** Holds a node still, but lets it rock about the two horizontal axes. */
  public void pin(MeshNode node) {
    pinned.add(node);
  }

  /** Ties the nodes' horizontal motion to a new master node, which moves only in its plane. */
  public MeshNode diaphragm(Vec3 centre, Collection<MeshNode> tied) {
    MeshNode master = node(centre);
    masters.add(master);
    tied.forEach(node -> masterOf.put(node, master));
    return master;
  }
}
