package tbdy.input.file;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import tbdy.building.Key;
import tbdy.building.Notation;
import tbdy.building.Quantity;
import tbdy.common.Node;
import tbdy.common.Numbers;

/** Reads single numbers and words, and says why one is wrong. */
final class Scalars {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?");

  private Scalars() {}

  static Object read(Node node, Class<?> type, Key key) throws Mistake {
    if (type == double.class || type == Double.class) {
      return number(node, key.is());
    }
    if (type == int.class || type == Integer.class) {
      double number = number(node, key.is());
      if (number != Math.rint(number)) {
        throw new Mistake(
            "%s bir tam sayı değil. Tam sayı verin.",
            "%s is not a whole number. Give one.", number);
      }
      return (int) number;
    }
    String text = text(node);
    if (type == boolean.class || type == Boolean.class) {
      if (!text.equals("true") && !text.equals("false")) {
        throw new Mistake(
            "'%s' anlaşılmadı. true ya da false yazın.",
            "'%s' is not understood. Write true or false.", text);
      }
      return text.equals("true");
    }
    for (String word : key.oneOf()) {
      if (word.equalsIgnoreCase(text)) {
        return word;
      }
    }
    if (key.oneOf().length > 0) {
      throw new Mistake(
          "'%s' geçerli değil. Şunlardan birini kullanın: %s.",
          "'%s' is not valid. Use one of: %s.", text, String.join(", ", key.oneOf()));
    }
    if (key.form() != Notation.FREE && !text.matches(key.form().pattern)) {
      throw new Mistake(
          "'%s' anlaşılmadı. Şöyle yazın: %s.",
          "'%s' is not understood. Write it like %s.", text, key.form().example);
    }
    return text;
  }

  static String text(Node node) throws Mistake {
    if (node instanceof Node.Scalar scalar) {
      return scalar.text();
    }
    throw new Mistake(
        "burada tek bir değer bekleniyor. Bir değer yazın.",
        "a single value is expected here. Write one.");
  }

  static double number(Node node, Quantity quantity) throws Mistake {
    String text = text(node).replace('−', '-');
    if (!NUMBER.matcher(text).matches() || !Double.isFinite(Double.parseDouble(text))) {
      throw new Mistake(
          "'%s' sonlu bir sayı değil. Birimsiz bir sayı yazın.",
          "'%s' is not a finite number. Write a plain number with no unit.", text);
    }
    double value = Double.parseDouble(text);
    if (!quantity.admits(value)) {
      throw outOfRange(text, value, quantity);
    }
    return value;
  }

  private static Mistake outOfRange(String text, double value, Quantity quantity) {
    if (quantity == Quantity.FORMAT) {
      return new Mistake(
          "bu program %s. biçimi okuyamaz. format: 1 yazın ya da programı güncelleyin.",
          "this program cannot read format %s. Write format: 1, or update the program.", text);
    }
    if (value <= 0 && quantity.least >= 0) {
      return new Mistake(
          "%s olamaz. Pozitif bir değer verin.", "cannot be %s. Give a positive value.", text);
    }
    Map<String, Double> mistaken = new LinkedHashMap<>();
    if (quantity.unit.equals("mm") && value < quantity.least) {
      mistaken.put("cm", 10.0);
      mistaken.put("m", 1000.0);
    } else if (quantity.unit.equals("m") && value > quantity.most) {
      mistaken.put(value < 1500 ? "cm" : "mm", value < 1500 ? 0.01 : 0.001);
    }
    for (Map.Entry<String, Double> unit : mistaken.entrySet()) {
      if (quantity.admits(value * unit.getValue())) {
        return new Mistake(
            "%s, %s cinsinden gibi görünüyor; birim %s olmalıdır. %s yazın.",
            "%s looks like %s; the unit is %s. Write %s.",
            text,
            unit.getKey(),
            quantity.unit,
            value * unit.getValue());
      }
    }
    return new Mistake(
        "%s olağan aralığın dışında. %s ile %s arasında bir değer verin.",
        "%s is out of range. Give a value from %s to %s.",
        text,
        quantity.least,
        (Numbers.show(quantity.most) + " " + quantity.unit).strip());
  }
}
