package tbdy.facts;

/** What a finding or a derived value is about. Each part is "" where it does not apply. */
public interface Subject {
  /** A member, a ground motion level, a load case or the like. */
  default String id() {
    return "";
  }

  default String storey() {
    return "";
  }

  /** "x" or "y". */
  default String direction() {
    return "";
  }
}
