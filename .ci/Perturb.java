import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import tbdy.common.BadInputException;
import tbdy.engine.Packs;
import tbdy.engine.RuleCase;

/**
 * Raises each number of some rule files by a tenth, in a copy, and prints those that the file's own
 * cases do not notice: java -cp target/tbdy.jar .ci/Perturb.java rules/tbdy-2018/07/*.drl
 */
final class Perturb {
  /** Comments, tags, messages and names are matched so that their numbers are passed over. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "//.*|(?m:^\\s*(?:rule |@).*)"
              + "|\\.(?:says|otherwise|unsure|unit|missing|label)\\((?:\"[^\"]*\"|[^)\"])*\\)"
              + "|\"[A-Z][\\w-]*\"|\\^ ?\\d+(?![.\\d])"
              + "|(?<![\\w.$])(\\d+(?:\\.\\d+)?(?:e-?\\d+)?)(?![\\w^]| \\^)");

  /** Zero, one, and conversions of units. */
  private static final List<Double> PLAIN = List.of(0.0, 1.0, 1e3, 1e6);

  public static void main(String[] files) throws Exception {
    Path home = Files.createTempDirectory("perturb");
    try (Stream<Path> all = Files.walk(Path.of("rules"))) {
      for (Path file : all.toList()) {
        Files.copy(file, home.resolve(file.toString()));
      }
    }
    System.setProperty("tbdy.home", home.toString());
    System.setProperty("tbdy.cache", home.resolve("cache").toString());
    int tried = 0;
    int survived = 0;
    for (String name : files) {
      Path copy = home.resolve(name);
      String text = Files.readString(copy);
      String pack = Path.of(name).getName(1).toString();
      if (noticed(pack, Packs.stem(name))) {
        throw new IllegalStateException("The cases of " + name + " fail as they are.");
      }
      for (MatchResult found : NUMBER.matcher(text).results().toList()) {
        String number = found.group(1);
        if (number == null || PLAIN.contains(Double.valueOf(number))) {
          continue;
        }
        String raised =
            number.matches("\\d+")
                ? String.valueOf((long) Math.ceil(1.1 * Long.parseLong(number) - 1e-9))
                : new BigDecimal(number).multiply(new BigDecimal("1.1")).toPlainString();
        Files.writeString(
            copy, text.substring(0, found.start()) + raised + text.substring(found.end()));
        tried++;
        if (!noticed(pack, Packs.stem(name))) {
          survived++;
          long line = text.substring(0, found.start() + 1).lines().count();
          System.out.println(name + ":" + line + ": " + number);
        }
      }
      Files.writeString(copy, text);
    }
    PathUtils.deleteDirectory(home);
    System.out.println(tried + " numbers, " + survived + " not noticed");
  }

  private static boolean noticed(String pack, String stem) {
    try {
      return RuleCase.of(Packs.named(List.of(pack)), stem).stream()
          .anyMatch(one -> !one.run().differences().isEmpty());
    } catch (BadInputException refused) {
      return true;
    }
  }
}
