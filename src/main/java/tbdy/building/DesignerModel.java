package tbdy.building;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;

/**
 * A design program's analysis model, object by object and with the designer's own stiffnesses and
 * masses; in kN, m and t. Freedoms are numbered 0 to 5: three translations, then three rotations.
 *
 * @param elevations of the storeys by name, from the bottom up
 * @param frozen the freedoms that a plane model leaves out
 * @param lumped whether mass between two storeys moves to their levels
 */
public record DesignerModel(
    Map<String, Double> elevations,
    List<Frame> frames,
    List<Area> areas,
    List<Joint> joints,
    Set<Integer> frozen,
    boolean lumped) {

  /** A point or a vector in space. */
  public record Spot(double x, double y, double z) {
    public Spot plus(Spot other, double times) {
      return new Spot(x + times * other.x, y + times * other.y, z + times * other.z);
    }

    public Spot cross(Spot v) {
      return new Spot(y * v.z - z * v.y, z * v.x - x * v.z, x * v.y - y * v.x);
    }

    public double dot(Spot v) {
      return x * v.x + y * v.y + z * v.z;
    }

    public double length() {
      return Math.sqrt(dot(this));
    }

    public Spot unit() {
      return new Spot(x / length(), y / length(), z / length());
    }

    public Point plan() {
      return new Point(x, y);
    }
  }

  /**
   * One end of a frame.
   *
   * @param offset from its joint to the centroid of the section
   * @param rigid the length that does not deform
   * @param released the local freedoms that carry nothing
   */
  public record End(Spot joint, Spot offset, double rigid, Set<Integer> released) {}

  /**
   * A beam, column or brace.
   *
   * @param axis2 the direction of the section's depth
   * @param rigidities EA, GJ, EI about axes 2 and 3, and GA along axes 2 and 3
   * @param springs along its three axes, for each metre
   */
  public record Frame(
      End from, End to, Spot axis2, List<Double> rigidities, double mass, List<Double> springs) {}

  /**
   * A shell's rigidities for a unit of width.
   *
   * @param axial1 E·t along its first axis
   * @param bending E·t³/12; 0 for a membrane
   */
  public record Plate(double axial1, double axial2, double shear, double bending, double poisson) {}

  /**
   * How an area is divided.
   *
   * @param first the parts along a four-sided area's first side; 0 to go by the size
   */
  public record Division(int first, int second, double size) {}

  /**
   * A flat piece of floor or wall.
   *
   * @param plate null for one that only carries mass
   * @param mass for each square metre, as is the spring, which acts across it
   * @param diaphragm "" for none
   */
  public record Area(
      List<Spot> corners,
      List<List<Spot>> openings,
      Spot axis1,
      @Nullable Plate plate,
      double mass,
      double spring,
      String diaphragm,
      Division division) {

    /** Less its openings, in m². */
    public double solidArea() {
      Spot u = axis1;
      Spot v = normal(corners).cross(u).unit();
      Function<List<Spot>, Geometry> flat =
          ring ->
              GeometryFixer.fix(
                  Shapes.polygon(ring.stream().map(p -> new Point(p.dot(u), p.dot(v))).toList()));
      return Shapes.difference(
              flat.apply(corners), Shapes.union(openings.stream().map(flat).toList()))
          .getArea();
    }
  }

  /** Square to a flat polygon, and as long as its area. */
  public static Spot normal(List<Spot> corners) {
    Spot sum = new Spot(0, 0, 0);
    for (int i = 2; i < corners.size(); i++) {
      sum =
          sum.plus(
              corners
                  .get(i - 1)
                  .plus(corners.get(0), -1)
                  .cross(corners.get(i).plus(corners.get(0), -1)),
              0.5);
    }
    return sum;
  }

  /**
   * What is assigned to a point.
   *
   * @param springs for each freedom; infinite for a restraint
   * @param diaphragm "" for none; null to follow the floor
   */
  public record Joint(Spot at, List<Double> springs, double mass, @Nullable String diaphragm) {}
}
