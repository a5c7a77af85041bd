package tbdy.engine;

import java.util.Collections;
import java.util.List;
import tbdy.common.Text;

/**
 * A chapter's clauses with their findings, in the code's order. A chapter that does not apply has a
 * single row, under its own number.
 */
public record ChapterOutcome(String id, Text title, List<Row> rows) {
  /** A clause with at least one finding. */
  public record Row(String clause, Text title, List<Finding> findings, Finding governing) {
    public Row(String clause, Text title, List<Finding> findings) {
      this(clause, title, findings, Collections.min(findings, Finding.WORST_FIRST));
    }
  }
}
