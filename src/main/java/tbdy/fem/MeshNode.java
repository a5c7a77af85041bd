package tbdy.fem;

/** A node with six freedoms: three translations, then three rotations. */
public record MeshNode(int index, Vec3 position) {}
