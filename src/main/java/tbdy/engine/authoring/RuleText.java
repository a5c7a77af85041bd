package tbdy.engine.authoring;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tbdy.common.Problem;
import tbdy.common.Text;
import tbdy.engine.Drl;
import tbdy.engine.Packs;

/** What a rule's text names: its facts, variables, formulas and the values that it derives. */
final class RuleText {
  private static final Pattern FACT = Pattern.compile("(?<![\\w.$])([A-Z]\\w+)\\s*\\(");
  private static final Pattern CALL = Pattern.compile("\\.\\s*(\\w+)\\s*\\(");
  private static final Pattern BINDING = Pattern.compile("\\$(\\w+)\\s*:\\s*(\\w+)");
  private static final Pattern EQUATION =
      Pattern.compile("\"([\\p{L}\\w]+)(?:\\(([^()\"]*)\\))? =(?!=)");
  private static final Pattern NAME = Pattern.compile("(?<![\\p{L}\\w.])[\\p{L}_][\\p{L}\\w.]*");
  private static final Pattern BRACES = Pattern.compile("\\{([^{}]+)}");
  private static final Set<String> BUILT_IN =
      Set.of(
          ("sqrt abs min max ceil floor sin cos tan atan exp pi and or not if ifMissing sum highest"
                  + " lowest least value limit")
              .split(" "));

  /** A name with what stands in its brackets, and where it starts in the file. */
  record Use(String name, int offset, List<String> arguments) {
    /** An argument that is one quoted text, without its quotes. */
    Optional<String> quoted(int i) {
      return i < arguments.size() && arguments.get(i).matches("\"[^\"]*\"")
          ? Optional.of(arguments.get(i).replace("\"", ""))
          : Optional.empty();
    }
  }

  /** A formula, and the call that it stands in. */
  record Written(String text, Use call) {}

  final String source;
  final Drl file;
  final Drl.Block block;
  final List<Use> facts;
  final List<Use> calls;

  /** Each variable's field, or its fact where it stands for a whole one. */
  final Map<String, String> variables = new HashMap<>();

  private final Set<String> locals = new HashSet<>(BUILT_IN);

  private RuleText(String source, Drl file, Drl.Block block) {
    this.source = source;
    this.file = file;
    this.block = block;
    facts = uses(FACT, block.when());
    calls = uses(CALL, block.then());
    BINDING
        .matcher(block.when().bare())
        .results()
        .forEach(b -> variables.put(b.group(1), b.group(2)));
    locals.addAll(variables.keySet());
    called("where").forEach(call -> call.quoted(0).ifPresent(locals::add));
    Set<String> derived = derives();
    EQUATION
        .matcher(block.then().text())
        .results()
        .forEach(
            equation -> {
              if (!derived.contains(equation.group(1))) {
                locals.add(equation.group(1));
              }
              locals.addAll(List.of(requireNonNullElse(equation.group(2), "").split("[, ]+")));
            });
  }

  static List<RuleText> of(Packs packs) {
    List<RuleText> rules = new ArrayList<>();
    packs
        .rules()
        .forEach(
            (source, file) -> {
              Drl drl = new Drl(file);
              drl.blocks().forEach(block -> rules.add(new RuleText(source, drl, block)));
            });
    return rules;
  }

  /** An annotation's text; "" if it is absent. */
  String tag(String name) {
    Matcher tag =
        Pattern.compile("@" + name + "\\(\\s*\"(.*)\"\\s*\\)").matcher(block.head().text());
    return tag.find() ? tag.group(1).replaceFirst("\"\\s*\\)\\s*@.*", "") : "";
  }

  /** Its clause, or else the name of its file. */
  String home() {
    return tag("clause").isEmpty() ? Packs.stem(source) : tag("clause");
  }

  Stream<Use> called(String... names) {
    return calls.stream().filter(call -> List.of(names).contains(call.name()));
  }

  /** A name that starts with an underscore is the end of one that the rule puts together. */
  Set<String> derives() {
    Set<String> names = new TreeSet<>();
    called("holds", "label").forEach(call -> call.quoted(0).ifPresent(names::add));
    called("derive", "let")
        .flatMap(call -> EQUATION.matcher(String.join(",", call.arguments())).results())
        .forEach(equation -> names.add(equation.group(1)));
    return names;
  }

  List<Written> formulas() {
    List<Written> formulas = new ArrayList<>();
    for (Use call : calls) {
      int count = call.arguments().size();
      IntStream places =
          switch (call.name()) {
            case "derive", "let", "require" -> IntStream.of(0);
            case "where" -> IntStream.of(0).filter(i -> count == 1);
            case "otherwise" -> IntStream.of(0).filter(i -> count == 3);
            case "atMost", "atLeast" -> IntStream.of(0, 1).filter(i -> count == 2);
            case "agrees" -> IntStream.of(1);
            default -> IntStream.empty();
          };
      places.forEach(i -> call.quoted(i).ifPresent(text -> formulas.add(new Written(text, call))));
      if (call.name().equals("says") || call.name().equals("otherwise")) {
        BRACES
            .matcher(String.join(" ", call.arguments()))
            .results()
            .forEach(braces -> formulas.add(new Written(braces.group(1), call)));
      }
    }
    return formulas;
  }

  /** The names in a formula that another rule must derive, each with any subject before its dot. */
  List<String> needs(Written formula) {
    return NAME.matcher(formula.text().replaceFirst("^[^=<>]*=(?!=)", ""))
        .results()
        .map(MatchResult::group)
        .filter(name -> !locals.contains(name))
        .distinct()
        .toList();
  }

  /** The names of the derived values that it reads, in its formulas or its conditions. */
  Set<String> reads() {
    Set<String> names = new TreeSet<>();
    formulas().stream().flatMap(f -> needs(f).stream()).map(RuleText::plain).forEach(names::add);
    Pattern.compile("Value\\(name == \"(\\w+)\"")
        .matcher(block.when().text())
        .results()
        .forEach(value -> names.add(value.group(1)));
    return names;
  }

  static String plain(String name) {
    return name.substring(name.indexOf('.') + 1);
  }

  Problem problem(int offset, Text cause) {
    return new Problem(file.place(offset), cause);
  }

  private static List<Use> uses(Pattern opening, Drl.Part part) {
    return opening
        .matcher(part.bare())
        .results()
        .map(
            open ->
                new Use(open.group(1), part.start() + open.start(), arguments(part, open.end())))
        .toList();
  }

  private static List<String> arguments(Drl.Part part, int from) {
    List<String> arguments = new ArrayList<>();
    int depth = 0;
    int start = from;
    for (int i = from; i < part.bare().length() && depth >= 0; i++) {
      char c = part.bare().charAt(i);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (depth < 0 || (depth == 0 && c == ',')) {
        arguments.add(part.text().substring(start, i).strip());
        start = i + 1;
      }
    }
    arguments.remove("");
    return arguments;
  }
}
