package tbdy.facts;

/**
 * A value that a rule has derived. It belongs to the parts of its subject, and every value of one
 * name belongs to the same parts.
 */
public record Value(
    String name, String id, String storey, String direction, double number, String text)
    implements Subject {
  public boolean holds() {
    return number != 0;
  }
}
