package tbdy.audit;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tbdy.building.Building;
import tbdy.common.Text;
import tbdy.engine.ChapterOutcome;
import tbdy.engine.Departure;
import tbdy.engine.Finding;
import tbdy.engine.PackFolder;
import tbdy.engine.RuleInfo;
import tbdy.engine.Status;

/**
 * Everything that the reports are made from.
 *
 * @param judgement null for an analysis alone
 * @param timings seconds by stage
 */
public record Result(
    Map<String, String> project,
    Provenance provenance,
    Analysis analysis,
    @Nullable Judgement judgement,
    List<Text> assumptions,
    List<Building.ImportNote> importNotes,
    Map<String, Double> timings) {

  /** A file that the result rests on. */
  public record Source(String name, String sha256) {}

  /** What made the result. The packs share one hash. */
  public record Provenance(
      String version,
      List<Source> inputs,
      List<PackFolder> packs,
      String rulesSha256,
      List<Departure> departures) {}

  /**
   * The findings.
   *
   * @param decisions the reviewer's, by clause; only those on a clause that has a manual finding
   * @param fired the rules that took part
   */
  public record Judgement(
      Verdict verdict,
      List<ChapterOutcome> chapters,
      List<Finding> findings,
      Map<String, Building.Decision> decisions,
      List<RuleInfo> fired) {
    public long count(Status status) {
      return findings.stream().filter(finding -> finding.status() == status).count();
    }

    /** The clauses whose worst finding has this status, worst first. */
    public List<ChapterOutcome.Row> rows(Status status) {
      return chapters.stream()
          .flatMap(chapter -> chapter.rows().stream())
          .filter(row -> row.governing().status() == status)
          .sorted(Comparator.comparing(ChapterOutcome.Row::governing, Finding.WORST_FIRST))
          .toList();
    }

    /** The findings of the rules that explain a topic, such as "R", in the order of their tags. */
    public List<Finding> explaining(String topic) {
      Map<String, String> steps =
          fired.stream()
              .filter(rule -> rule.explains().startsWith(topic))
              .collect(Collectors.toMap(RuleInfo::name, RuleInfo::explains));
      return findings.stream()
          .filter(f -> steps.containsKey(f.rule()))
          .sorted(
              Comparator.comparing(Finding::direction)
                  .thenComparing(f -> steps.getOrDefault(f.rule(), "")))
          .toList();
    }
  }
}
