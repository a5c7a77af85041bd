package tbdy.audit;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import tbdy.building.Building;
import tbdy.engine.Finding;
import tbdy.engine.Status;

/** The outcome of a whole check. */
public enum Verdict {
  FAIL,
  INCOMPLETE,
  PASS;

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Verdict of(List<Finding> findings, Map<String, Building.Decision> decisions) {
    Set<Status> statuses = findings.stream().map(Finding::status).collect(Collectors.toSet());
    if (statuses.contains(Status.FAIL)
        || decisions.values().stream().anyMatch(Building.Decision::rejects)) {
      return FAIL;
    }
    // Rules that judged nothing have shown nothing.
    boolean gaps = statuses.contains(Status.MISSING_DATA) || statuses.contains(Status.NOT_COVERED);
    return gaps || !statuses.contains(Status.PASS) ? INCOMPLETE : PASS;
  }
}
