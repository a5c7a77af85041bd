package tbdy.engine;

import java.util.Locale;

/** The outcome of a finding, from the worst to the mildest. */
public enum Status {
  FAIL,
  MISSING_DATA,
  NOT_COVERED,
  MANUAL,
  WARNING,
  PASS,
  INFO,
  NOT_APPLICABLE;

  /** What it becomes in a pack that only advises. */
  Status asAdvice() {
    return this == PASS ? INFO : compareTo(WARNING) < 0 ? WARNING : this;
  }

  /** The name in the result file. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
