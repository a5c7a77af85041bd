package tbdy.input.file;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tbdy.building.ColumnType;
import tbdy.building.Site;
import tbdy.common.Node;
import tbdy.common.Node.Fields;
import tbdy.common.Node.Items;

/** Lays a partial building file over a whole one. */
public final class Merger {
  private static final List<String> IDENTITIES = List.of("id", "name", "clause");
  private static final List<Class<?>> WITH_ALTERNATIVES =
      List.of(Site.Level.class, ColumnType.class, ColumnType.Bars.class);

  private Merger() {}

  /**
   * Keys merge one by one, and a null removes a key. Lists of named things merge by name; any other
   * list is replaced. Giving one of two alternatives, such as SDS for Ss, removes the other.
   */
  public static Fields merge(Fields base, Fields patch) {
    Map<String, Node> merged = new LinkedHashMap<>(base.fields());
    for (Class<?> type : WITH_ALTERNATIVES) {
      List<List<String>> groups = Keys.alternatives(type);
      for (List<String> given : groups) {
        if (given.stream().anyMatch(patch.fields()::containsKey)) {
          groups.stream()
              .filter(group -> !group.equals(given))
              .flatMap(List::stream)
              .forEach(merged::remove);
        }
      }
    }
    patch
        .fields()
        .forEach(
            (key, value) -> {
              Node old = merged.get(key);
              if (value instanceof Node.Empty && old != null) {
                merged.remove(key);
              } else if (old instanceof Fields first && value instanceof Fields second) {
                merged.put(key, merge(first, second));
              } else if (old instanceof Items first
                  && value instanceof Items second
                  && named(first)
                  && named(second)) {
                merged.put(key, merge(first, second));
              } else {
                merged.put(key, value);
              }
            });
    return new Fields(base.place(), merged);
  }

  private static Items merge(Items base, Items patch) {
    List<Node> merged = new ArrayList<>(base.items());
    BitSet patched = new BitSet();
    for (Node item : patch.items()) {
      Fields entry = (Fields) item;
      List<Integer> namesakes =
          IntStream.range(0, base.items().size())
              .filter(i -> identity((Fields) base.items().get(i)).equals(identity(entry)))
              .boxed()
              .toList();
      // Where an id stands several times, for different storeys, the patch's storeys choose.
      boolean choose = namesakes.size() > 1 && entry.fields().containsKey("storeys");
      List<Integer> targets =
          namesakes.stream()
              .filter(
                  i ->
                      !patched.get(i)
                          && (!choose
                              || storeys((Fields) base.items().get(i)).equals(storeys(entry))))
              .toList();
      for (int i : targets) {
        merged.set(i, merge((Fields) merged.get(i), entry));
        patched.set(i);
      }
      if (targets.isEmpty()) {
        merged.add(entry);
      }
    }
    return new Items(base.place(), merged);
  }

  static String identity(Fields entry) {
    return IDENTITIES.stream()
        .map(entry::text)
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }

  private static boolean named(Items list) {
    return !list.items().isEmpty()
        && list.items().stream()
            .allMatch(item -> item instanceof Fields entry && !identity(entry).isEmpty());
  }

  private static String storeys(Fields entry) {
    return entry.text("storeys")
        + entry.list("storeys").stream()
            .map(s -> s instanceof Node.Scalar name ? name.text() : "")
            .collect(Collectors.joining(","));
  }
}
