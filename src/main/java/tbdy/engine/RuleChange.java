package tbdy.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tbdy.common.SourceFile;
import tbdy.common.Text;

/**
 * A file of rules, or of the register, that differs between two sets of packs.
 *
 * @param path within its pack
 * @param lines those that only the first has, after a minus, then those of the second, after a plus
 */
public record RuleChange(String path, Departure.Kind kind, Text title, List<String> lines) {
  public static List<RuleChange> between(Packs first, Packs second) {
    Map<String, SourceFile> before = byPath(first);
    Map<String, SourceFile> after = byPath(second);
    Register registers = second.register();
    Register earlier = first.register();
    List<RuleChange> changes = new ArrayList<>();
    for (String path :
        Stream.concat(after.keySet().stream(), before.keySet().stream()).distinct().toList()) {
      SourceFile old = before.get(path);
      SourceFile now = after.get(path);
      String clause = Packs.stem(path).replace('-', ' ');
      Text title =
          registers
              .clause(clause)
              .or(() -> earlier.clause(clause))
              .map(Clause::title)
              .orElse(Text.EMPTY);
      if (old == null || now == null) {
        Departure.Kind gone =
            registers.repealer(clause).isPresent()
                ? Departure.Kind.REPEALED
                : Departure.Kind.REMOVED;
        changes.add(
            new RuleChange(path, old == null ? Departure.Kind.ADDED : gone, title, List.of()));
      } else if (!old.text().equals(now.text())) {
        List<String> lines = Stream.concat(only(old, now, "- "), only(now, old, "+ ")).toList();
        changes.add(new RuleChange(path, Departure.Kind.EDITED, title, lines));
      }
    }
    return changes;
  }

  /** Registers of one path add to each other, so they count as one text. */
  private static Map<String, SourceFile> byPath(Packs packs) {
    Map<String, SourceFile> files = new LinkedHashMap<>();
    packs
        .decisive()
        .forEach(
            (source, file) ->
                files.merge(
                    Packs.within(source),
                    file,
                    (a, b) -> new SourceFile(b.path(), a.text() + "\n" + b.text(), "", false)));
    files.remove("pack.yaml");
    return files;
  }

  private static Stream<String> only(SourceFile file, SourceFile other, String sign) {
    List<String> others = new ArrayList<>(other.text().lines().map(String::strip).toList());
    return file.text()
        .lines()
        .map(String::strip)
        .filter(line -> !others.remove(line) && !line.isEmpty())
        .map(sign::concat);
  }
}
