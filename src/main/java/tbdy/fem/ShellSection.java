package tbdy.fem;

/**
 * The rigidities of a shell, for a unit of width.
 *
 * @param axial E·t
 * @param shear G·t, in its plane
 * @param bending E·t³/12; 0 for a membrane
 * @param across the axial rigidity along local y, over that along x
 */
public record ShellSection(
    double axial, double shear, double bending, double poisson, double across) {
  /** The same both ways. */
  public ShellSection(double axial, double shear, double bending, double poisson) {
    this(axial, shear, bending, poisson, 1);
  }
}
