package tbdy.fem;

/**
 * The rigidities of a prismatic bar in its local axes.
 *
 * @param axial EA
 * @param torsion GJ
 * @param bendingY EI about y, which goes with shear along z
 * @param bendingZ EI about z, which goes with shear along y
 * @param shearY G times the shear area along y
 * @param shearZ G times the shear area along z
 */
public record BarSection(
    double axial, double torsion, double bendingY, double bendingZ, double shearY, double shearZ) {}
