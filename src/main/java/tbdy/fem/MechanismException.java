package tbdy.fem;

import java.util.List;

/** Part of the structure can move without resistance. */
public final class MechanismException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private final transient List<MeshNode> nodes;

  MechanismException(List<MeshNode> nodes) {
    super("Mechanism at " + nodes);
    this.nodes = nodes;
  }

  /** One node of each free motion. */
  public List<MeshNode> nodes() {
    return nodes;
  }
}
