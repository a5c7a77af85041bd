package tbdy.common;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Suggests what a misspelt name was meant to be. */
public final class Spelling {
  private static final int MOST_LISTED = 30;

  private Spelling() {}

  /** The nearest known name if one is near, else the list of known names. */
  public static Text suggest(String wrong, Collection<String> known) {
    Optional<String> nearest =
        known.stream()
            .min(Comparator.comparingInt(name -> distance(wrong, name)))
            .filter(name -> distance(wrong, name) <= Math.max(2, wrong.length() / 3));
    if (nearest.isPresent()) {
      return Text.of("'%s' mi demek istediniz?", "Did you mean '%s'?", nearest.get());
    }
    if (known.isEmpty()) {
      return Text.of(
          "Hiçbiri tanımlanmamış; önce tanımlayın.", "None is defined; define it first.");
    }
    String list = known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    return Text.of(
        "Şunlardan birini kullanın: %s.",
        "Use one of: %s.", known.size() > MOST_LISTED ? list + ", …" : list);
  }

  private static int distance(String a, String b) {
    return LevenshteinDistance.getDefaultInstance()
        .apply(a.toLowerCase(Locale.ROOT), b.toLowerCase(Locale.ROOT));
  }
}
