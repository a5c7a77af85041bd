package tbdy.fem;

import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** Anything that adds stiffness between nodes. */
public interface Element {
  List<MeshNode> nodes();

  /** The stiffness in global axes, six rows to a node. */
  DMatrixRMaj stiffness();
}
