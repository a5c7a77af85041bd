package tbdy.common;

import java.util.Locale;
/** A language of the reports and messages. */
public enum Language {
  TR,
  EN;

  /** Turkish on a Turkish system, else English. */
  public static Language ofSystem() {
    return Locale.getDefault().getLanguage().equals("tr") ? TR : EN;
  }

  public String pick(String turkish, String english) {
    return this == TR ? turkish : english;
  }
}
