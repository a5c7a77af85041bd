package tbdy.building;

/** A straight line between two points in plan. */
public record Segment(Point from, Point to) {
  public double length() {
    return from.distance(to);
  }

  public Point direction() {
    return to.minus(from).unit();
  }

  public Point middle() {
    return from.plus(to).times(0.5);
  }

  /** The point at a distance from the start, which may lie beyond either end. */
  public Point at(double station) {
    return from.plus(direction().times(station));
  }

  /** The distance from the start to the foot of the perpendicular from a point. */
  public double station(Point p) {
    return p.minus(from).dot(direction());
  }

  /** Where the point nearest to p lies, from 0 at the start to 1 at the end. */
  public double nearestFraction(Point p) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double squared = dx * dx + dy * dy;
    return squared == 0
        ? 0
        : Math.max(0, Math.min(1, ((p.x() - from.x()) * dx + (p.y() - from.y()) * dy) / squared));
  }

  public Point atFraction(double fraction) {
    return new Point(
        from.x() + fraction * (to.x() - from.x()), from.y() + fraction * (to.y() - from.y()));
  }

  public double distance(Point p) {
    return atFraction(nearestFraction(p)).distance(p);
  }
}
