package tbdy.facts;

import java.util.Map;

/** A part of the building file, read by its keys. */
public record Given(String kind, String id, String storey, String path, Map<String, String> values)
    implements Subject {
  public boolean has(String key) {
    return values.containsKey(key);
  }

  public String text(String key) {
    return values.getOrDefault(key, "");
  }

  /** For a key that the file must give. */
  public double value(String key) {
    return number(key).value();
  }

  /** A yes or no is 1 or 0. What is absent, or no number, is missing data. */
  public Input number(String key) {
    String text = text(key).replace(',', '.');
    return new Input(
        (path.isEmpty() ? "" : path + ".")
            + key.replaceFirst("\\.(area|diameter|spacing|fck|fyk)$", ""),
        text.matches("-?[0-9]+(\\.[0-9]+)?([eE]-?[0-9]{1,2})?")
            ? Double.valueOf(text)
            : text.equals("true") || text.equals("false")
                ? Double.valueOf(text.equals("true") ? 1 : 0)
                : null);
  }
}
