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

  /** The name in the result file. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
