package tbdy.engine;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Locale;
import tbdy.common.Node;
import tbdy.common.Text;

/** What force a pack has. */
public enum Standing {
  IN_FORCE,
  DRAFT,
  SUPERSEDED,
  /** Its rules give warnings and information only. */
  ADVISORY,
  UNSTATED;

  public Text words() {
    return switch (this) {
      case IN_FORCE -> Text.of("yürürlükte", "in force");
      case DRAFT -> Text.of("TASLAK, yürürlükte değil", "DRAFT, not in force");
      case SUPERSEDED -> Text.of("YÜRÜRLÜKTEN KALKMIŞ", "NO LONGER IN FORCE");
      case ADVISORY ->
          Text.of("öneri niteliğinde, sonucu etkilemez", "advice only, no part of the verdict");
      case UNSTATED -> Text.of("yürürlük durumu belirtilmemiş", "standing not stated");
    };
  }

  /** The word in pack.yaml and in the result file. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static Standing read(Node.Fields pack) {
    String word = pack.text("status");
    return Arrays.stream(values())
        .filter(standing -> standing.key().equals(word.isEmpty() ? UNSTATED.key() : word))
        .findFirst()
        .orElseThrow(
            () ->
                PackFiles.unknown(
                    requireNonNull(pack.fields().get("status")).place(),
                    word,
                    Arrays.stream(values()).map(Standing::key).toList()));
  }
}
