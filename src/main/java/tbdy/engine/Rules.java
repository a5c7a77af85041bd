package tbdy.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.kie.api.KieBase;
import tbdy.common.SourceFile;
import tbdy.facts.SystemRow;
import tbdy.facts.UseClass;

/** One or more rule packs, compiled and ready to open sessions on. */
public final class Rules {
  public static final String DEFAULT_PACK = "tbdy-2018";

  final KieBase base;
  private final List<PackFolder> packs;
  private final String sha256;
  private final Map<String, RuleInfo> rules;
  private final Register register;

  private Rules(List<PackFolder> packs) {
    this.packs = packs;
    Map<String, SourceFile> sources = overlay(".drl");
    Map<String, SourceFile> conditions = gather("conditions.yaml");
    Map<String, SourceFile> chapters = gather("clauses.yaml");
    sha256 = hash(List.of(gather("pack.yaml"), sources, conditions, chapters));
    RuleCompiler compiler = new RuleCompiler(sources, hash(List.of(sources)));
    base = compiler.base;
    rules = compiler.rules;
    register =
        new Register(
            List.copyOf(conditions.values()), List.copyOf(chapters.values()), rules.values());
  }

  /** Loads packs by name or folder; the default pack for none. */
  public static Rules load(List<String> names) {
    return new Rules(PackFolder.resolve(names.isEmpty() ? List.of(DEFAULT_PACK) : names));
  }

  public List<PackFolder> packs() {
    return packs;
  }

  /** A hash of the text of every rule and register file; line ends do not count. */
  public String sha256() {
    return sha256;
  }

  /** Every rule, by file and line. */
  public Collection<RuleInfo> rules() {
    return rules.values();
  }

  public Register register() {
    return register;
  }

  /** The uses, systems and clauses that a building file may name. */
  public Map<String, Set<String>> vocabulary() {
    try (Session session = new Session(this, rule -> true)) {
      session.run(List.of());
      return Map.of(
          "use", new TreeSet<>(session.facts(UseClass.class).stream().map(UseClass::use).toList()),
          "system",
              new TreeSet<>(session.facts(SystemRow.class).stream().map(SystemRow::code).toList()),
          "clause", new LinkedHashSet<>(register.ids()));
    }
  }

  public Session open() {
    return new Session(this, rule -> true);
  }

  RuleInfo rule(String name) {
    return requireNonNull(rules.get(name));
  }

  /** Files by pack name and path, where a later pack's file replaces one of the same path. */
  Map<String, SourceFile> overlay(String ending) {
    Map<String, Map.Entry<String, SourceFile>> byPath = new LinkedHashMap<>();
    packs.forEach(
        pack ->
            pack.files(ending)
                .forEach(
                    (path, file) -> byPath.put(path, Map.entry(pack.name() + "/" + path, file))));
    Map<String, SourceFile> files = new LinkedHashMap<>();
    byPath.values().forEach(entry -> files.put(entry.getKey(), entry.getValue()));
    return files;
  }

  private Map<String, SourceFile> gather(String ending) {
    Map<String, SourceFile> files = new LinkedHashMap<>();
    packs.forEach(
        pack ->
            pack.files(ending).forEach((path, file) -> files.put(pack.name() + "/" + path, file)));
    return files;
  }

  private static String hash(List<Map<String, SourceFile>> groups) {
    StringBuilder all = new StringBuilder();
    groups.forEach(
        files ->
            files.forEach(
                (path, file) -> all.append(path).append('\0').append(file.text()).append('\0')));
    return SourceFile.sha256(all.toString().getBytes(UTF_8));
  }
}
