package tbdy.input.sta4cad;

import java.util.Arrays;
import java.util.List;
import tbdy.building.Point;
import tbdy.common.Node;
import tbdy.common.Place;

/** The building file's tree with y turned upwards, which gives the plan as Sta4CAD draws it. */
final class Tree {
  private Tree() {}

  /** Keys and values in turn. */
  static Node.Fields fields(Place place, Object... keysAndValues) {
    return tbdy.input.file.Tree.fields(
        place, Arrays.stream(keysAndValues).map(Tree::turned).toArray());
  }

  private static Object turned(Object value) {
    if (value instanceof Point point) {
      return new Point(point.x(), -point.y());
    }
    return value instanceof List<?> list ? list.stream().map(Tree::turned).toList() : value;
  }
}
