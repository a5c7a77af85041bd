package tbdy.facts;

/** A subject given by its parts. */
public record About(String id, String storey, String direction) implements Subject {
  public static final About BUILDING = new About("", "", "");

  public static About of(Subject subject) {
    return new About(subject.id(), subject.storey(), subject.direction());
  }

  public static About along(String direction) {
    return new About("", "", direction);
  }
}
