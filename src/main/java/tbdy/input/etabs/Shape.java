package tbdy.input.etabs;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import tbdy.building.Point;
import tbdy.building.Segment;
import tbdy.building.Shapes;

/**
 * A frame's section, in m. Its depth lies along local axis 2, and its width along axis 3.
 *
 * @param outline about its centroid, with x along the depth; empty unless it is a concrete L or T
 * @param properties A, J, I about axes 2 and 3, and the shear areas along them
 */
record Shape(
    Kind kind,
    double depth,
    double width,
    double web,
    List<Point> outline,
    List<Double> properties) {

  /** What a building file can make of it. */
  enum Kind {
    RECTANGLE,
    CIRCLE,
    FLANGED,
    OTHER
  }

  /** A rectangle within the section, by its least corner and its sides. */
  private record Part(double x, double y, double depth, double width) {
    double area() {
      return depth * width;
    }

    Point centre() {
      return new Point(x + depth / 2, y + width / 2);
    }

    Polygon polygon() {
      return Shapes.strip(new Segment(new Point(x, y), new Point(x + depth, y)), 0, width);
    }
  }

  /** Empty where the file does not give its sizes. */
  static Optional<Shape> of(Entry section, double unit) {
    String name = section.term("SHAPE");
    if (!section.has("D") || name.contains("SD SECTION") || name.contains("NONPRISMATIC")) {
      return Optional.empty();
    }
    double d = section.positive("D") * unit;
    if (name.contains("CIRCLE") || name.contains("ROD") || name.contains("PIPE")) {
      double hole =
          name.contains("PIPE") ? Math.max(0, d - 2 * section.positive("T", "TW") * unit) : 0;
      double area = Math.PI * (d * d - hole * hole) / 4;
      double inertia = area * (d * d + hole * hole) / 16;
      double shear = area * (hole > 0 ? 0.5 : 0.9);
      return Optional.of(
          new Shape(
              hole > 0 ? Kind.OTHER : Kind.CIRCLE,
              d,
              d,
              d,
              List.of(),
              List.of(area, 2 * inertia, inertia, inertia, shear, shear)));
    }
    double b = section.number(0, "B") * unit;
    if (name.contains("GENERAL")) {
      double square = unit * unit;
      return Optional.of(
          new Shape(
              Kind.OTHER,
              d,
              b,
              b,
              List.of(),
              List.of(
                  section.positive("AREA") * square,
                      section.number(0, "TORSION", "J") * square * square,
                  section.positive("I22") * square * square,
                      section.positive("I33") * square * square,
                  section.number(0, "AS2") * square, section.number(0, "AS3") * square)));
    }
    double flange = section.number(0, "TF") * unit;
    double web = section.number(0, "TW") * unit;
    List<Part> parts = parts(name, d, b, flange, web);
    return parts.isEmpty()
            || parts.stream().anyMatch(part -> part.depth() <= 0 || part.width() <= 0)
        ? Optional.empty()
        : Optional.of(ofParts(name, parts, d, b, flange, web));
  }

  /** The flange of an L or T is on the side that axis 2 points to. */
  private static List<Part> parts(String name, double d, double b, double tf, double tw) {
    Part top = new Part(d - tf, 0, tf, b);
    Part bottom = new Part(0, 0, tf, b);
    if (name.contains("RECTANGULAR") || name.contains("PLATE")) {
      return List.of(new Part(0, 0, d, b));
    } else if (name.contains("TUBE") || name.contains("BOX")) {
      return List.of(
          top, bottom, new Part(tf, 0, d - 2 * tf, tw), new Part(tf, b - tw, d - 2 * tf, tw));
    } else if (name.contains("WIDE FLANGE") || name.contains("CHANNEL")) {
      return List.of(
          top, bottom, new Part(tf, name.contains("CHANNEL") ? 0 : (b - tw) / 2, d - 2 * tf, tw));
    } else if (name.contains("DOUBLE ANGLE")) {
      return List.of(top, new Part(0, b / 2 - tw, d - tf, 2 * tw));
    } else if (name.contains("TEE")) {
      return List.of(top, new Part(0, (b - tw) / 2, d - tf, tw));
    }
    return name.contains("ANGLE") || name.endsWith(" L")
        ? List.of(top, new Part(0, 0, d - tf, tw))
        : List.of();
  }

  private static Shape ofParts(
      String name, List<Part> parts, double d, double b, double tf, double tw) {
    ToDoubleFunction<ToDoubleFunction<Part>> sum = term -> parts.stream().mapToDouble(term).sum();
    double area = sum.applyAsDouble(Part::area);
    Point centre =
        parts.stream()
            .map(p -> p.centre().times(p.area() / area))
            .reduce(Point::plus)
            .orElseThrow();
    double i3 =
        sum.applyAsDouble(
            p ->
                p.area() * (p.depth() * p.depth() / 12 + Math.pow(p.centre().x() - centre.x(), 2)));
    double i2 =
        sum.applyAsDouble(
            p ->
                p.area() * (p.width() * p.width() / 12 + Math.pow(p.centre().y() - centre.y(), 2)));
    // A closed tube twists by Bredt's formula.
    double torsion =
        parts.size() == 4
            ? 2 * Math.pow((b - tw) * (d - tf), 2) / ((b - tw) / tf + (d - tf) / tw)
            : sum.applyAsDouble(p -> Shapes.torsionOfRectangle(p.depth(), p.width()));
    if (parts.size() == 1) {
      return new Shape(
          Kind.RECTANGLE,
          d,
          b,
          b,
          List.of(),
          List.of(area, torsion, i2, i3, area * 5 / 6, area * 5 / 6));
    }
    boolean flanged = parts.size() == 2 && !name.contains("DOUBLE");
    List<Point> ring =
        Shapes.points(
            DouglasPeuckerSimplifier.simplify(
                Shapes.union(parts.stream().map(p -> Shapes.grow(p.polygon(), 1e-8)).toList()),
                1e-6));
    return new Shape(
        flanged ? Kind.FLANGED : Kind.OTHER,
        d,
        b,
        tw,
        flanged ? ring.stream().skip(1).map(p -> p.minus(centre)).toList() : List.of(),
        List.of(
            area,
            torsion,
            i2,
            i3,
            d * tw * (parts.size() == 4 ? 2 : 1),
            b * tf * (parts.size() > 2 ? 2 : 1) * 5 / 6));
  }

  double area() {
    return properties.get(0);
  }
}
