package tbdy.input.etabs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import tbdy.building.DesignerModel.Spot;
import tbdy.building.Point;
import tbdy.building.Shapes;
import tbdy.common.Node;
import tbdy.common.Place;
import tbdy.input.file.Merger;
import tbdy.input.file.Tree;

/**
 * The building's members while they are gathered, one for each storey, and the sections that they
 * use.
 */
final class Draft {
  /** A load this near to a column or wall, in m, is on it. */
  private static final double BEARING = 0.3;

  /** The lists of the building file. */
  enum Kind {
    COLUMNS,
    WALLS,
    BEAMS,
    SLABS
  }

  /** One member in one storey; its load is a total, in kN. */
  static final class Piece {
    final Kind kind;
    final int level;
    final Geometry plan;
    final Node.Fields fields;
    Load load = Load.NONE;

    private Piece(Kind kind, int level, Geometry plan, Node.Fields fields) {
      this.kind = kind;
      this.level = level;
      this.plan = plan;
      this.fields = fields;
    }
  }

  private record Stray(int level, Point at, Load load) {}

  final Floors floors;

  private final Map<Integer, List<Piece>> levels = new TreeMap<>();
  private final Map<Kind, Map<String, Node>> types = new EnumMap<>(Kind.class);
  private final Map<List<?>, Integer> uses = new HashMap<>();
  private final List<Stray> strays = new ArrayList<>();

  Draft(Floors floors) {
    this.floors = floors;
  }

  Map<String, Node> types(Kind kind) {
    return types.computeIfAbsent(kind, k -> new TreeMap<>());
  }

  List<Piece> at(int level) {
    return levels.computeIfAbsent(level, l -> new ArrayList<>());
  }

  /** A name that is taken in the storey gets a number. */
  Piece add(Kind kind, int level, String id, Geometry plan, Place place, Object... keysAndValues) {
    int use =
        uses.merge(List.of(kind == Kind.WALLS ? Kind.COLUMNS : kind, level, id), 1, Integer::sum);
    Object[] named =
        Stream.concat(Stream.of("id", use == 1 ? id : id + "/" + use), Arrays.stream(keysAndValues))
            .toArray();
    Piece piece = new Piece(kind, level, plan, Tree.fields(place, named));
    at(level).add(piece);
    return piece;
  }

  /** A load with no member of its own. One at the base bears on the foundation. */
  void stray(Spot at, Load load) {
    if (!load.isNone() && floors.at(at.z()) > 0) {
      strays.add(new Stray(floors.at(at.z()), at.plan(), load));
    }
  }

  /** Gives each stray load to the column, wall or beam under it, or else to the nearest member. */
  void settle() {
    for (Stray stray : strays) {
      Geometry point = Shapes.of(stray.at());
      ToDoubleFunction<Piece> rank =
          piece -> {
            double distance = piece.plan.distance(point);
            return distance < BEARING
                ? distance
                    - 1
                    - List.of(Kind.SLABS, Kind.BEAMS, Kind.WALLS, Kind.COLUMNS).indexOf(piece.kind)
                : distance;
          };
      at(stray.level()).stream()
          .map(piece -> Map.entry(piece, rank.applyAsDouble(piece)))
          .min(Map.Entry.comparingByValue())
          .ifPresent(nearest -> nearest.getKey().load = nearest.getKey().load.plus(stray.load()));
    }
  }

  /** Pieces that are the same in several storeys become one entry. */
  List<Node> entries(Kind kind) {
    Map<String, Node.Fields> first = new LinkedHashMap<>();
    Map<String, List<String>> storeys = new HashMap<>();
    levels.values().stream()
        .flatMap(List::stream)
        .filter(piece -> piece.kind == kind)
        .forEach(
            piece -> {
              Node.Fields entry = Merger.merge(piece.fields, loads(piece));
              String key = Tree.content(entry);
              first.putIfAbsent(key, entry);
              storeys
                  .computeIfAbsent(key, k -> new ArrayList<>())
                  .add(floors.names.get(piece.level));
            });
    return first.entrySet().stream()
        .<Node>map(
            e ->
                Merger.merge(
                    e.getValue(),
                    Tree.fields(
                        e.getValue().place(), "storeys", requireNonNull(storeys.get(e.getKey())))))
        .toList();
  }

  /** Only slabs take snow; on anything else it counts as live load. */
  private static Node.Fields loads(Piece piece) {
    Place place = piece.fields.place();
    if (piece.kind == Kind.SLABS) {
      Load load = piece.load.times(1 / piece.plan.getArea());
      return Tree.fields(
          place,
          "dead",
          Math.max(0, load.dead()),
          "live",
          Math.max(0, load.live()),
          "snow",
          ifAny(load.snow()));
    }
    Load load = piece.load.times(piece.kind == Kind.COLUMNS ? 1 : 1 / piece.plan.getLength());
    return Tree.fields(place, "dead", ifAny(load.dead()), "live", ifAny(load.live() + load.snow()));
  }

  private static Object ifAny(double load) {
    return load < 1e-3 ? "" : load;
  }
}
