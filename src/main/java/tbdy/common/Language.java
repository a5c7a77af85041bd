package tbdy.common;

import java.util.Locale;
import java.util.stream.Stream;

/** A language of the reports and messages. */
public enum Language {
  TR,
  EN;

  /** Turkish on a Turkish system, else English. */
  public static Language ofSystem() {
    // Java sees no language in a Unix locale that is named but not installed.
    String named =
        Stream.of("LC_ALL", "LC_MESSAGES", "LANG")
            .map(System::getenv)
            .filter(value -> value != null && !value.isEmpty())
            .findFirst()
            .orElse("");
    return Locale.getDefault().getLanguage().equals("tr") || named.startsWith("tr") ? TR : EN;
  }

  public String pick(String turkish, String english) {
    return this == TR ? turkish : english;
  }
}
