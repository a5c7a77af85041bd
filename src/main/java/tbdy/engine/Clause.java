package tbdy.engine;

import java.util.List;
import tbdy.common.Text;

/**
 * An entry of the register.
 *
 * @param applies the conditions that must all hold
 * @param adopts the clauses whose rules it takes over, and whose worst finding it shows
 */
public record Clause(String id, Kind kind, List<String> applies, List<String> adopts, Text title) {
  /** What a clause asks for. */
  public enum Kind {
    /** Something to compute or compare: automated once it has a rule, else not covered. */
    REQUIREMENT,
    /** Its rules only find where it applies, or do part of it; it counts as not covered. */
    PARTIAL,
    /** Only a person can judge it. */
    MANUAL,
    /** A step of the analysis with no value of its own, which the program always carries out. */
    METHOD,
    /** Scope, a definition or a pointer. */
    INFORMATIVE
  }
}
