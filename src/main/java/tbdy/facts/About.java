package tbdy.facts;

import org.jspecify.annotations.Nullable;

/** A subject given by its parts. */
public record About(String id, String storey, String direction) implements Subject {
  public static final About BUILDING = new About("", "", "");

  public static About of(Subject subject) {
    return new About(subject.id(), subject.storey(), subject.direction());
  }

  // The generated pair goes through method handles, which is slow until Java has optimised them.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof About that
        && id.equals(that.id)
        && storey.equals(that.storey)
        && direction.equals(that.direction);
  }

  @Override
  public int hashCode() {
    return (id.hashCode() * 961 + storey.hashCode()) * 961 + direction.hashCode();
  }

  public static About along(String direction) {
    return new About("", "", direction);
  }
}
