package tbdy.fem;

/** A point or a vector in space. */
public record Vec3(double x, double y, double z) {
  public static final Vec3 ZERO = new Vec3(0, 0, 0);
  public static final Vec3 UP = new Vec3(0, 0, 1);

  public Vec3 plus(Vec3 v) {
    return new Vec3(x + v.x, y + v.y, z + v.z);
  }

  public Vec3 minus(Vec3 v) {
    return new Vec3(x - v.x, y - v.y, z - v.z);
  }

  public Vec3 times(double k) {
    return new Vec3(k * x, k * y, k * z);
  }

  public double dot(Vec3 v) {
    return x * v.x + y * v.y + z * v.z;
  }

  public Vec3 cross(Vec3 v) {
    return new Vec3(y * v.z - z * v.y, z * v.x - x * v.z, x * v.y - y * v.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public Vec3 unit() {
    return times(1 / length());
  }

  double get(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  static Vec3 of(double[] values, int from) {
    return new Vec3(values[from], values[from + 1], values[from + 2]);
  }
}
