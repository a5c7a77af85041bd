package tbdy.engine;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import tbdy.common.Node;
import tbdy.common.SourceFile;
import tbdy.common.Text;

/** Every clause of the packs, whether or not it has a rule. */
public final class Register {
  /** How many of a chapter's clauses are of each sort. */
  public record Coverage(
      Chapter chapter, int automated, int manual, int informative, List<Clause> notCovered) {}

  private final Map<String, Chapter> chapters = new LinkedHashMap<>();
  private final Map<String, Text> conditions = new LinkedHashMap<>();
  private final Set<String> ruled;

  Register(
      List<SourceFile> conditionFiles, List<SourceFile> chapterFiles, Collection<RuleInfo> rules) {
    for (SourceFile file : conditionFiles) {
      PackFiles.read(file)
          .fields()
          .forEach(
              (name, reason) ->
                  conditions.put(name, PackFiles.text(PackFiles.fields(reason, "tr", "en"))));
    }
    chapterFiles.forEach(this::read);
    ruled = rules.stream().map(RuleInfo::clause).collect(Collectors.toSet());
    // A rule's findings must show even if its author has not registered the clause.
    Set<String> known = new HashSet<>(ids());
    List<Clause> strays =
        rules.stream()
            .filter(rule -> !rule.clause().isEmpty() && known.add(rule.clause()))
            .map(
                rule ->
                    new Clause(
                        rule.clause(), Clause.Kind.REQUIREMENT, List.of(), List.of(), rule.title()))
            .toList();
    if (!strays.isEmpty()) {
      chapters.put(
          "+",
          new Chapter(
              "+",
              Text.of(
                  "Madde dizininde bulunmayan kurallar",
                  "Rules that are not in the clause register"),
              List.of(),
              strays));
    }
  }

  /** The regulation's own chapters first, then the standards that it rests on. */
  public List<Chapter> chapters() {
    return chapters.values().stream()
        .sorted(Comparator.comparing(chapter -> !Character.isDigit(chapter.id().charAt(0))))
        .toList();
  }

  public List<String> ids() {
    return chapters().stream()
        .flatMap(chapter -> chapter.clauses().stream())
        .map(Clause::id)
        .toList();
  }

  public List<Coverage> coverage() {
    return chapters().stream().map(this::coverage).toList();
  }

  boolean hasRule(Clause clause) {
    return ruled.contains(clause.id())
        || (!clause.adopts().isEmpty() && ruled.containsAll(clause.adopts()));
  }

  /** Why a clause does not apply where this condition is false. */
  Text reason(String condition) {
    return requireNonNull(conditions.get(condition));
  }

  private Coverage coverage(Chapter chapter) {
    Function<Clause.Kind, List<Clause>> of =
        kind -> chapter.clauses().stream().filter(clause -> clause.kind() == kind).toList();
    List<Clause> open =
        chapter.clauses().stream()
            .filter(
                c ->
                    c.kind() == Clause.Kind.PARTIAL
                        || (c.kind() == Clause.Kind.REQUIREMENT && !hasRule(c)))
            .toList();
    return new Coverage(
        chapter,
        (int) of.apply(Clause.Kind.REQUIREMENT).stream().filter(this::hasRule).count(),
        of.apply(Clause.Kind.MANUAL).size(),
        of.apply(Clause.Kind.INFORMATIVE).size() + of.apply(Clause.Kind.METHOD).size(),
        open);
  }

  /** A later pack's entries replace an earlier one's by id, and its new ones follow them. */
  private void read(SourceFile file) {
    Node.Fields node = PackFiles.read(file, "chapter", "tr", "en", "applies", "clauses");
    String id = PackFiles.required(node, "chapter");
    Map<String, Clause> clauses = new LinkedHashMap<>();
    Chapter earlier = chapters.get(id);
    if (earlier != null) {
      earlier.clauses().forEach(clause -> clauses.put(clause.id(), clause));
    }
    List<String> kinds =
        Arrays.stream(Clause.Kind.values())
            .map(kind -> kind.name().toLowerCase(Locale.ROOT))
            .toList();
    for (Node item : node.list("clauses")) {
      Node.Fields entry = PackFiles.fields(item, "id", "kind", "applies", "adopts", "tr", "en");
      int kind = kinds.indexOf(PackFiles.required(entry, "kind"));
      if (kind < 0) {
        throw PackFiles.unknown(entry.place(), entry.text("kind"), kinds);
      }
      clauses.put(
          PackFiles.required(entry, "id"),
          new Clause(
              entry.text("id"),
              Clause.Kind.valueOf(kinds.get(kind).toUpperCase(Locale.ROOT)),
              applies(entry),
              PackFiles.words(entry, "adopts"),
              PackFiles.text(entry)));
    }
    chapters.put(
        id, new Chapter(id, PackFiles.text(node), applies(node), List.copyOf(clauses.values())));
  }

  private List<String> applies(Node.Fields node) {
    List<String> names = PackFiles.words(node, "applies");
    for (String name : names) {
      if (!conditions.containsKey(name)) {
        throw PackFiles.unknown(node.place(), name, conditions.keySet());
      }
    }
    return names;
  }
}
