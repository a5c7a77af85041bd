package tbdy.engine;

import tbdy.common.BadInputException;
import tbdy.common.Place;
import tbdy.common.Text;

/**
 * What a rule's file says about it.
 *
 * @param clause "" for a rule that only derives working values
 * @param reading how it reads an unclear text; empty where there is nothing to say
 * @param explains the part of the report that retells its findings: "irregularities", "R" with its
 *     step, as in "R 2", or ""
 * @param kept whether its findings carry over to a second run, of which they are the reason
 * @param advisory whether its pack only advises
 * @param source the file, from the pack's name down
 */
public record RuleInfo(
    String name,
    String clause,
    Text title,
    Text reading,
    String explains,
    boolean kept,
    boolean advisory,
    String source,
    Place place) {
  /** Its clause, or for a rule with none, the name of its file. */
  public String home() {
    return clause.isEmpty() ? Packs.stem(source) : clause;
  }

  BadInputException error(Text cause) {
    return new BadInputException(
        place,
        Text.of(
            "\"%s\" kuralı: %s. Kuralı düzeltin.",
            "rule \"%s\": %s. Correct the rule.", name, cause));
  }
}
