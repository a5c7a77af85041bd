package tbdy.building;

/** A point or a vector in plan, in m. */
public record Point(double x, double y) {
  public static Point towards(double radians) {
    return new Point(Math.cos(radians), Math.sin(radians));
  }

  public Point plus(Point p) {
    return new Point(x + p.x, y + p.y);
  }

  public Point minus(Point p) {
    return new Point(x - p.x, y - p.y);
  }

  public Point times(double k) {
    return new Point(k * x, k * y);
  }

  public double dot(Point p) {
    return x * p.x + y * p.y;
  }

  public double cross(Point p) {
    return x * p.y - y * p.x;
  }

  /** This vector turned a quarter anticlockwise. */
  public Point left() {
    return new Point(-y, x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public double distance(Point p) {
    return minus(p).length();
  }

  public Point unit() {
    return times(1 / length());
  }
}
