package tbdy.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tbdy.common.Problem;
import tbdy.common.Text;

/**
 * Refuses rules that name anything outside the facts and a few plain Java classes. It reads the
 * text only, so it catches mistakes and is no sandbox.
 */
final class Guard {
  private static final Set<String> ALLOWED =
      Set.of(
          ("Math StrictMath String StringBuilder CharSequence Character Boolean Number Double Float"
                  + " Integer Long Object Comparable Iterable Exception RuntimeException"
                  + " IllegalArgumentException IllegalStateException ArithmeticException Collection"
                  + " List ArrayList Map HashMap LinkedHashMap TreeMap Set HashSet LinkedHashSet"
                  + " TreeSet Arrays Collections Comparator Iterator Objects Optional BigDecimal"
                  + " RoundingMode")
              .split(" "));
  private static final Pattern OUTSIDE =
      Pattern.compile(
          "\\\\u+[0-9a-fA-F]{4}|(?<![\\w$])(?:getClass|class|getClassLoader|classLoader|forName"
              + "|drools|kcontext)\\b");
  private static final Pattern QUALIFIED =
      Pattern.compile(
          "(?<![\\w$.])(?:import\\s+(?:static\\s+|function\\s+)?)?+"
              + "([a-z]\\w*(?:\\s*\\.\\s*[a-z]\\w*)*+)\\s*\\.\\s*([A-Z]\\w*|\\*)");
  private static final Pattern SIMPLE = Pattern.compile("(?<![\\w$.@])[A-Z][a-z]\\w+");
  private static final Set<String> PACKAGES = Set.of("java.lang", "java.util", "java.math");
  private static final Set<String> ROOTS =
      Set.of("java", "javax", "jdk", "sun", "com", "org", "io", "tools", "picocli", "tbdy");

  private Guard() {}

  static List<Problem> of(Drl file) {
    String code = file.whole().bare();
    List<Problem> problems = new ArrayList<>();
    Consumer<MatchResult> refuse =
        found ->
            problems.add(
                new Problem(
                    file.place(found.start()),
                    Text.of(
                        "'%s' kuralların sözlüğü dışında: bir kural dosyalara, süreçlere, ağa ya da"
                            + " yansımaya erişemez. Kaldırın; kullanılabilenler için: tbdy rules"
                            + " reference.",
                        "'%s' is outside the rules' vocabulary: a rule may not reach files,"
                            + " processes, the network or reflection. Remove it; 'tbdy rules"
                            + " reference' lists what may be used.",
                        found.group())));
    OUTSIDE.matcher(code).results().forEach(refuse);
    QUALIFIED
        .matcher(code)
        .results()
        .filter(name -> !allowed(name.group(1).replaceAll("\\s", ""), name.group(2)))
        .forEach(refuse);
    Set<String> outside =
        SIMPLE
            .matcher(code)
            .results()
            .map(MatchResult::group)
            .distinct()
            .filter(name -> !ALLOWED.contains(name) && !exists("tbdy/facts", name))
            .filter(name -> exists("java/lang", name) || exists("java/util", name))
            .collect(Collectors.toSet());
    SIMPLE.matcher(code).results().filter(name -> outside.contains(name.group())).forEach(refuse);
    return problems;
  }

  private static boolean allowed(String inPackage, String name) {
    return !ROOTS.contains(inPackage.split("\\.", 2)[0])
        || inPackage.equals("tbdy.facts")
        || (inPackage.equals("tbdy.common") && (name.equals("Text") || name.equals("Numbers")))
        || (PACKAGES.contains(inPackage) && (name.equals("*") || ALLOWED.contains(name)));
  }

  private static boolean exists(String folder, String name) {
    return Guard.class.getResource("/" + folder + "/" + name + ".class") != null;
  }
}
