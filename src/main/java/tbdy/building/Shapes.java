package tbdy.building;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Bridges plan points and JTS geometry. */
public final class Shapes {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private Shapes() {}

  public static Polygon polygon(List<Point> corners) {
    return FACTORY.createPolygon(
        Stream.concat(corners.stream(), Stream.of(corners.get(0)))
            .map(Shapes::coordinate)
            .toArray(Coordinate[]::new));
  }

  public static LineString line(List<Point> points) {
    return FACTORY.createLineString(
        points.stream().map(Shapes::coordinate).toArray(Coordinate[]::new));
  }

  public static Geometry of(Point point) {
    return FACTORY.createPoint(coordinate(point));
  }

  public static Geometry of(Segment segment) {
    return segment.length() == 0 ? of(segment.from()) : line(List.of(segment.from(), segment.to()));
  }

  /** The band beside a segment, between two distances to its left. */
  public static Polygon strip(Segment line, double from, double to) {
    Point near = line.direction().left().times(from);
    Point far = line.direction().left().times(to);
    return polygon(
        List.of(
            line.from().plus(near),
            line.to().plus(near),
            line.to().plus(far),
            line.from().plus(far)));
  }

  public static Geometry union(Collection<? extends Geometry> parts) {
    return parts.isEmpty()
        ? FACTORY.createPolygon()
        : OverlayNGRobust.union(new ArrayList<Geometry>(parts));
  }

  public static Geometry intersection(Geometry a, Geometry b) {
    return OverlayNGRobust.overlay(a, b, OverlayNG.INTERSECTION);
  }

  public static Geometry difference(Geometry a, Geometry b) {
    return OverlayNGRobust.overlay(a, b, OverlayNG.DIFFERENCE);
  }

  /** Moves its edges outwards, and keeps its corners sharp. */
  public static Geometry grow(Geometry shape, double by) {
    return BufferOp.bufferOp(
        shape,
        by,
        new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, 10));
  }

  /** The width of a shape's narrowest arm: the thickest strip that can sweep nearly all of it. */
  public static double leastWidth(Geometry shape) {
    double half = 0;
    for (double step = Math.sqrt(shape.getArea()) / 2; step > 1e-6; step /= 2) {
      half +=
          grow(grow(shape, -half - step), half + step).getArea() > 0.95 * shape.getArea()
              ? step
              : 0;
    }
    return Math.rint(2e4 * half) / 1e4;
  }

  /** St Venant's constant, by Roark's approximation. */
  public static double torsionOfRectangle(double a, double b) {
    double longer = Math.max(a, b);
    double ratio = Math.min(a, b) / longer;
    return Math.pow(longer, 4)
        * Math.pow(ratio, 3)
        * (1.0 / 3 - 0.21 * ratio * (1 - Math.pow(ratio, 4) / 12));
  }

  public static List<Polygon> polygons(Geometry geometry) {
    List<Polygon> polygons = new ArrayList<>();
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      if (geometry.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
        polygons.add(polygon);
      }
    }
    return polygons;
  }

  /** The points of a line or ring; a ring's first point comes again at its end. */
  public static List<Point> points(Geometry geometry) {
    return Arrays.stream(geometry.getCoordinates()).map(c -> new Point(c.x, c.y)).toList();
  }

  public static Coordinate coordinate(Point point) {
    return new Coordinate(point.x(), point.y());
  }
}
