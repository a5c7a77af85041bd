package tbdy.fem;

/**
 * The rigidities of a shell, for a unit of width.
 *
 * @param axial E·t
 * @param shear G·t, in its plane
 * @param bending E·t³/12; 0 for a membrane
 */
public record ShellSection(double axial, double shear, double bending, double poisson) {}
