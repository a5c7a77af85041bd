package tbdy.common;

/** One thing wrong with the input: where it is, and a message with the cause and the fix. */
public record Problem(Place place, Text message) {
  public String in(Language language) {
    return place + ": " + message.in(language);
  }
}
