package tbdy.facts;

/** How a rule speaks: every rule can use it under the name {@code check}. */
public interface Check {
  /** Starts a statement about a subject. */
  Statement of(Subject subject);

  /** Starts a statement about the whole building. */
  default Statement building() {
    return of(About.BUILDING);
  }

  /** Starts a statement about the building in one direction. */
  default Statement along(String direction) {
    return of(About.along(direction));
  }
}
