package tbdy.facts;

import org.jspecify.annotations.Nullable;

/** A number that the building file may leave out, with the key that would give it. */
public record Input(String field, @Nullable Double number) {
  public boolean given() {
    return number != null;
  }

  public double value() {
    if (number == null) {
      throw new MissingDataException(field);
    }
    return number;
  }
}
