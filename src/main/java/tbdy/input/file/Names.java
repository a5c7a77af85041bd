package tbdy.input.file;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tbdy.building.Point;
import tbdy.building.Quantity;
import tbdy.building.Storeys;
import tbdy.common.Node;
import tbdy.common.Node.Fields;
import tbdy.common.Node.Items;
import tbdy.common.Spelling;

/**
 * The names that a file defines: axes, storeys and types. They come from the unbound tree, so that
 * a mistake in a definition does not also fault each use of it.
 */
public final class Names {
  private final Map<String, Set<String>> known;
  private final List<String> storeys;
  private final Fields axesX;
  private final Fields axesY;

  public Names(Fields root, Map<String, Set<String>> vocabulary) {
    known = new HashMap<>(vocabulary);
    for (String types : List.of("columnTypes", "beamTypes", "wallTypes", "pileTypes")) {
      known.put(types, root.map(types).fields().keySet());
    }
    storeys =
        root.list("storeys").stream()
            .map(s -> s instanceof Fields fields ? fields.text("name") : "")
            .toList();
    known.put("storeys", new LinkedHashSet<>(storeys));
    axesX = root.map("grid").map("x");
    axesY = root.map("grid").map("y");
  }

  List<String> storeyNames() {
    return storeys;
  }

  /** The one name that differs from what was typed only in case; else what was typed. */
  public static String among(String typed, Collection<String> names) {
    if (names.contains(typed)) {
      return typed;
    }
    List<String> alike =
        names.stream()
            .filter(name -> Glossary.caseless(name).equals(Glossary.caseless(typed)))
            .toList();
    return alike.size() == 1 ? alike.get(0) : typed;
  }

  /** None where they are misnamed, which the binder reports. */
  public List<String> storeysOf(Fields member) {
    Node given = member.fields().get("storeys");
    try {
      return given == null || given instanceof Node.Empty ? storeys : storeys(given).names();
    } catch (Mistake reportedElsewhere) {
      return List.of();
    }
  }

  /** The name as it is defined. */
  String require(String kind, String typed) throws Mistake {
    Set<String> names = known.get(kind);
    String name = names == null ? typed : among(typed, names);
    if (names != null && !names.contains(name)) {
      throw new Mistake(
          "'%s' tanımlı değil (%s). %s",
          "'%s' is not defined (%s). %s", name, kind, Spelling.suggest(name, names));
    }
    return name;
  }

  public Storeys storeys(Node node) throws Mistake {
    Set<String> chosen = new HashSet<>();
    for (Node item : node instanceof Items list ? list.items() : List.of(node)) {
      String text = Scalars.text(item);
      int dots = storeys.contains(text) ? -1 : text.lastIndexOf("..");
      int first = storey(dots < 0 ? text : text.substring(0, dots));
      int last = dots < 0 ? first : storey(text.substring(dots + 2));
      if (last < first) {
        throw new Mistake(
            "'%s' aralığı yukarıdan aşağı yazılmış. Alt katı önce yazın.",
            "the range '%s' runs downwards. Put the lower storey first.", text);
      }
      chosen.addAll(storeys.subList(first, last + 1));
    }
    if (chosen.isEmpty()) {
      throw new Mistake(
          "kat listesi boş. Katları yazın; tüm katlar için anahtarı silin.",
          "the list is empty. Name the storeys, or remove the key to mean all.");
    }
    return new Storeys(storeys.stream().filter(chosen::contains).toList());
  }

  private int storey(String name) throws Mistake {
    return storeys.indexOf(require("storeys", name.strip()));
  }

  Point point(Node node) throws Mistake {
    if (node instanceof Items pair && pair.items().size() == 2) {
      return new Point(
          Scalars.number(pair.items().get(0), Quantity.COORDINATE),
          Scalars.number(pair.items().get(1), Quantity.COORDINATE));
    }
    if (!(node instanceof Node.Scalar scalar) || !scalar.text().contains("-")) {
      throw new Mistake(
          "nokta anlaşılmadı. B-2 ya da ondalık noktayla [x, y] yazın.",
          "not a point. Write B-2, or [x, y] with decimal points.");
    }
    String text = scalar.text();
    for (int dash = text.indexOf('-'); dash >= 0; dash = text.indexOf('-', dash + 1)) {
      String first = among(text.substring(0, dash).strip(), axesX.fields().keySet());
      String second = among(text.substring(dash + 1).strip(), axesY.fields().keySet());
      if (axesX.fields().containsKey(first) && axesY.fields().containsKey(second)) {
        return new Point(coordinate(axesX, first), coordinate(axesY, second));
      }
    }
    throw new Mistake(
        "'%s' aks ağında yok. Bir x aksı (%s), tire ve bir y aksı (%s) yazın.",
        "'%s' is not on the grid. Write an x axis (%s), a dash and a y axis (%s).",
        text,
        String.join(", ", axesX.fields().keySet()),
        String.join(", ", axesY.fields().keySet()));
  }

  /** NaN for an axis whose own mistake is reported under the grid. */
  private static double coordinate(Fields axes, String name) {
    try {
      return Scalars.number(requireNonNull(axes.fields().get(name)), Quantity.COORDINATE);
    } catch (Mistake reportedElsewhere) {
      return Double.NaN;
    }
  }
}
