package tbdy.common;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The same words in Turkish and English. */
public record Text(String tr, String en) {
  public static final Text EMPTY = new Text("", "");

  // The generated pair goes through method handles, which is slow until Java has optimised them.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Text that && tr.equals(that.tr) && en.equals(that.en);
  }

  @Override
  public int hashCode() {
    return 31 * tr.hashCode() + en.hashCode();
  }

  /** Fills each {@code %s} of both patterns; an argument that is a Text follows the language. */
  public static Text of(String tr, String en, Object... arguments) {
    if (arguments.length == 0) {
      return new Text(tr, en);
    }
    return new Text(fill(tr, Language.TR, arguments), fill(en, Language.EN, arguments));
  }

  /** Words that need no translation, such as a name. */
  public static Text plain(String words) {
    return new Text(words, words);
  }

  public String in(Language language) {
    return language.pick(tr, en);
  }

  /** This text, then another as a new sentence. */
  public Text then(Text next) {
    return new Text(join(tr, next.tr), join(en, next.en));
  }

  private static String join(String first, String second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first + second;
    }
    return first + (first.endsWith(".") ? " " : ". ") + second;
  }

  private static String fill(String pattern, Language language, Object[] arguments) {
    Object[] shown = arguments.clone();
    for (int i = 0; i < shown.length; i++) {
      if (shown[i] instanceof Text text) {
        shown[i] = text.in(language);
      } else if (shown[i] instanceof Double number) {
        shown[i] = Numbers.show(number);
      }
    }
    return String.format(Locale.ROOT, pattern, shown);
  }
}
