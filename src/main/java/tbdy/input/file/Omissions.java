package tbdy.input.file;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tbdy.building.Building;
import tbdy.common.Node;
import tbdy.common.Place;
import tbdy.common.Text;

/** Counts what an importer skips or approximates, so that nothing is dropped silently. */
public class Omissions {
  private final Map<Text, Integer> counts = new LinkedHashMap<>();
  private final Set<Text> harmless;

  /** Every note but the harmless ones could change a verdict. */
  public Omissions(Set<Text> harmless) {
    this.harmless = harmless;
  }

  /** Returns whether it applies. */
  public boolean count(Text note, boolean applies) {
    add(note, applies ? 1 : 0);
    return applies;
  }

  public void add(Text note, int count) {
    if (count > 0) {
      counts.merge(note, count, Integer::sum);
    }
  }

  public List<Building.ImportNote> notes() {
    return counts.entrySet().stream()
        .map(
            e ->
                new Building.ImportNote(
                    e.getKey().tr(), e.getKey().en(), e.getValue(), !harmless.contains(e.getKey())))
        .toList();
  }

  public List<Node.Fields> nodes(Place place) {
    return notes().stream()
        .map(
            n ->
                Tree.fields(
                    place,
                    "tr",
                    n.tr(),
                    "en",
                    n.en(),
                    "count",
                    n.count(),
                    "affectsVerdict",
                    n.affectsVerdict()))
        .toList();
  }
}
