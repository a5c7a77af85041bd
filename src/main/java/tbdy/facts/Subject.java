package tbdy.facts;

import tbdy.common.Text;

/** What a finding or a derived value is about. Each part is "" where it does not apply. */
public interface Subject {
  /** A member, a ground motion level, a load case or the like. */
  default String id() {
    return "";
  }

  default String storey() {
    return "";
  }

  /** The place within a member, which its findings name. */
  default Text section() {
    return Text.EMPTY;
  }

  /** "x" or "y". */
  default String direction() {
    return "";
  }
}
