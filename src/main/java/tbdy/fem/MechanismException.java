package tbdy.fem;

import java.util.List;

/** Part of the structure can move without resistance. */
public final class MechanismException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** One freedom, 0 to 5, of a node. */
  public record Freedom(MeshNode node, int index) {}

  private final transient List<Freedom> freedoms;

  MechanismException(List<Freedom> freedoms) {
    super("Mechanism at " + freedoms);
    this.freedoms = freedoms;
  }

  /** One freedom of each free motion. */
  public List<Freedom> freedoms() {
    return freedoms;
  }

  public List<MeshNode> nodes() {
    return freedoms.stream().map(Freedom::node).distinct().toList();
  }
}
