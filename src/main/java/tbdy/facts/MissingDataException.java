package tbdy.facts;

/** An input that a rule needs is absent. The engine turns it into a missing-data finding. */
public final class MissingDataException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private final String field;

  public MissingDataException(String field) {
    super(field, null, false, false);
    this.field = field;
  }

  /** The key in the building file. */
  public String field() {
    return field;
  }
}
