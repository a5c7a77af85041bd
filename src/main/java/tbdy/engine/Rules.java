package tbdy.engine;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import tbdy.common.BadInputException;
import tbdy.common.Parallel;
import tbdy.common.SourceFile;
import tbdy.facts.SystemRow;
import tbdy.facts.UseClass;

/** One or more rule packs, compiled and ready to open sessions on. */
public final class Rules {
  public static final String DEFAULT_PACK = "tbdy-2018";

  final KieBase base;

  /** Set once a rule has run without end, so that no later building starts it again. */
  volatile @Nullable BadInputException runaway;

  private final Packs packs;
  private final String sha256;
  private final Map<String, RuleInfo> rules;
  private final Set<String> inForce;
  private final Register register;
  private final List<Departure> departures;

  private Rules(Packs packs, Map<String, SourceFile> sources) {
    this.packs = packs;
    Supplier<RuleCompiler> compiling = Parallel.start(() -> new RuleCompiler(sources, packs));
    sha256 = Packs.hash(packs.decisive());
    departures = Departure.of(packs);
    Supplier<List<RuleInfo>> standing =
        () ->
            compiling.get().rules.values().stream()
                .filter(rule -> packs.repealer(rule.clause()).isEmpty())
                .toList();
    register = new Register(packs, standing);
    RuleCompiler compiler = compiling.get();
    base = compiler.base;
    rules = compiler.rules;
    inForce = standing.get().stream().map(RuleInfo::name).collect(Collectors.toSet());
  }

  /** Loads packs by name or folder; the default pack for none. */
  public static Rules load(List<String> names) {
    return load(Packs.named(names));
  }

  public static Rules load(Packs packs) {
    return new Rules(packs, packs.rules());
  }

  /** Only the files with these stems, which is quicker where they must be compiled. */
  static Rules loadPart(Packs packs, Set<String> stems) {
    Map<String, SourceFile> sources = new LinkedHashMap<>(packs.rules());
    sources.keySet().removeIf(source -> !stems.contains(Packs.stem(source)));
    return new Rules(packs, sources);
  }

  public Packs packs() {
    return packs;
  }

  /** A hash of the text of every rule and register file; line ends do not count. */
  public String sha256() {
    return sha256;
  }

  /** How they differ from the shipped rules. */
  public List<Departure> departures() {
    return departures;
  }

  /** Every rule in force, by file and line. */
  public List<RuleInfo> rules() {
    return rules.values().stream().filter(this::inForce).toList();
  }

  public Register register() {
    return register;
  }

  /** The uses, systems and clauses that a building file may name; any, where there is no table. */
  public Map<String, Set<String>> vocabulary() {
    try (Session session = open()) {
      session.run(List.of());
      Map<String, Set<String>> words = new HashMap<>();
      words.put(
          "use", new TreeSet<>(session.facts(UseClass.class).stream().map(UseClass::use).toList()));
      words.put(
          "system",
          new TreeSet<>(session.facts(SystemRow.class).stream().map(SystemRow::code).toList()));
      words.put("clause", new LinkedHashSet<>(register.ids()));
      words.values().removeIf(Set::isEmpty);
      return words;
    }
  }

  public Session open() {
    return new Session(this, this::inForce);
  }

  RuleInfo rule(String name) {
    return requireNonNull(rules.get(name));
  }

  private boolean inForce(RuleInfo rule) {
    return inForce.contains(rule.name());
  }
}
