package tbdy.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tbdy.engine.Finding;
import tbdy.engine.Status;

/** The worst that was found about each member in each storey. */
final class Marks {
  private final Map<List<String>, Status> worst = new HashMap<>();

  Marks(List<Finding> findings) {
    findings.stream()
        .filter(f -> judges(f) && !f.subject().isEmpty())
        .forEach(
            f ->
                worst.merge(
                    List.of(f.subject(), f.storey()),
                    f.status(),
                    (a, b) -> a.compareTo(b) <= 0 ? a : b));
  }

  /** Whether a finding says how a member stands, and does not only inform or ask. */
  static boolean judges(Finding finding) {
    return finding.status().compareTo(Status.PASS) <= 0 && finding.status() != Status.MANUAL;
  }

  Status of(String id, String storey) {
    return worst.getOrDefault(List.of(id, storey), Status.INFO);
  }
}
