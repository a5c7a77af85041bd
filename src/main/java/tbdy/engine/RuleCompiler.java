package tbdy.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drools.kiesession.rulebase.InternalKnowledgeBase;
import org.drools.kiesession.rulebase.KnowledgeBaseFactory;
import org.kie.api.KieBase;
import org.kie.api.KieBaseConfiguration;
import org.kie.api.definition.KiePackage;
import org.kie.api.definition.rule.Rule;
import org.kie.api.io.Resource;
import org.kie.api.io.ResourceType;
import org.kie.internal.builder.CompositeKnowledgeBuilder;
import org.kie.internal.builder.KnowledgeBuilder;
import org.kie.internal.builder.KnowledgeBuilderError;
import org.kie.internal.builder.KnowledgeBuilderFactory;
import org.kie.internal.conf.AlphaRangeIndexThresholdOption;
import org.kie.internal.conf.ConsequenceExceptionHandlerOption;
import org.kie.internal.conf.ConstraintJittingThresholdOption;
import tbdy.common.BadInputException;
import tbdy.common.Place;
import tbdy.common.Problem;
import tbdy.common.SourceFile;
import tbdy.common.Text;

/** Turns DRL files into a Drools knowledge base, through the cache. */
final class RuleCompiler {
  /** On each file's first line, so that line numbers stay true. */
  private static final String HEADER = "package rules; import tbdy.facts.*; global Check check; ";

  private static final Pattern RULE = Pattern.compile("^\\s*rule\\s+(?:\"([^\"]*)\"|(\\S+))");

  final KieBase base;
  final Map<String, RuleInfo> rules = new LinkedHashMap<>();
  private final Map<String, SourceFile> sources;

  private record Origin(String source, Place place) {}

  RuleCompiler(Map<String, SourceFile> sources, String hash) {
    this.sources = sources;
    Map<String, Origin> origins = origins();
    // Drools capitalises names by the default locale, which breaks every "i" in Turkish.
    synchronized (RuleCompiler.class) {
      Locale locale = Locale.getDefault();
      Locale.setDefault(Locale.ROOT);
      try {
        base =
            CompileCache.load(hash, RuleCompiler::assemble)
                .orElseGet(
                    () -> {
                      Collection<KiePackage> packages = compile();
                      CompileCache.store(hash, packages);
                      return assemble(packages);
                    });
      } finally {
        Locale.setDefault(locale);
      }
    }
    Map<String, Rule> compiled = new HashMap<>();
    base.getKiePackages()
        .forEach(p -> p.getRules().forEach(rule -> compiled.put(rule.getName(), rule)));
    origins.forEach(
        (name, origin) -> {
          Rule rule = compiled.remove(name);
          if (rule != null) {
            rules.put(name, describe(rule, origin));
          }
        });
    for (String name : compiled.keySet()) {
      throw new BadInputException(
          new Place(name, 0),
          Text.of(
              "Bu kuralı kendi satırında rule \"ad\" ile başlatın.",
              "Start this rule with rule \"name\" on a line of its own."));
    }
  }

  private static RuleInfo describe(Rule rule, Origin origin) {
    Function<String, String> tag =
        key -> {
          Object value = rule.getMetaData().getOrDefault(key, "");
          if (!(value instanceof String text)) {
            throw new BadInputException(
                origin.place(),
                Text.of(
                    "@%s değerini çift tırnak içine alın.",
                    "Put the value of @%s in double quotes.", key));
          }
          return text.replaceAll("^\"|\"$", "");
        };
    Text title =
        new Text(
            tag.apply("tr").isEmpty() ? rule.getName() : tag.apply("tr"),
            tag.apply("en").isEmpty() ? rule.getName() : tag.apply("en"));
    return new RuleInfo(
        rule.getName(),
        tag.apply("clause"),
        title,
        new Text(tag.apply("readingTr"), tag.apply("readingEn")),
        tag.apply("explains"),
        rule.getMetaData().containsKey("kept"),
        origin.source(),
        origin.place());
  }

  /** Drools lets a second rule of the same name replace the first without a word. */
  private Map<String, Origin> origins() {
    Map<String, Origin> origins = new LinkedHashMap<>();
    sources.forEach(
        (source, file) -> {
          List<String> lines =
              Pattern.compile("(?s)//[^\n]*|/\\*.*?\\*/")
                  .matcher(file.text())
                  .replaceAll(comment -> comment.group().replaceAll("[^\n]", ""))
                  .lines()
                  .toList();
          for (int i = 0; i < lines.size(); i++) {
            Matcher rule = RULE.matcher(lines.get(i));
            if (rule.find()) {
              String name = requireNonNullElse(rule.group(1), rule.group(2));
              Origin first = origins.putIfAbsent(name, new Origin(source, file.line(i + 1)));
              if (first != null) {
                throw new BadInputException(
                    file.line(i + 1),
                    Text.of(
                        "\"%s\" kuralı %s içinde de var. Birini yeniden adlandırın.",
                        "The rule \"%s\" is also at %s. Rename one.", name, first.place()));
              }
            }
          }
        });
    return origins;
  }

  private Collection<KiePackage> compile() {
    KnowledgeBuilder builder = build(sources);
    if (!builder.hasErrors()) {
      return builder.getKnowledgePackages();
    }
    List<Problem> problems = new ArrayList<>();
    for (KnowledgeBuilderError error : builder.getErrors()) {
      problems.add(CompileErrors.explain(error, sources));
    }
    throw new BadInputException(CompileErrors.withoutEchoes(problems));
  }

  private static KnowledgeBuilder build(Map<String, SourceFile> files) {
    var configuration = KnowledgeBuilderFactory.newKnowledgeBuilderConfiguration();
    configuration.setProperty("drools.propertySpecific", "DISABLED");
    KnowledgeBuilder builder = KnowledgeBuilderFactory.newKnowledgeBuilder(configuration);
    CompositeKnowledgeBuilder batch = builder.batch();
    files.forEach(
        (source, file) -> {
          Resource resource =
              new org.drools.io.ByteArrayResource((HEADER + file.text()).getBytes(UTF_8), "UTF-8");
          batch.add(resource.setSourcePath(source), ResourceType.DRL);
        });
    batch.build();
    return builder;
  }

  private static KieBase assemble(Collection<KiePackage> packages) {
    KieBaseConfiguration configuration =
        org.drools.core.impl.RuleBaseFactory.newKnowledgeBaseConfiguration();
    // A constraint can change its answer when it is compiled mid-run or indexed by range.
    configuration.setOption(ConstraintJittingThresholdOption.get(-1));
    configuration.setOption(AlphaRangeIndexThresholdOption.get(0));
    configuration.setOption(ConsequenceExceptionHandlerOption.get(ConsequenceHandler.class));
    InternalKnowledgeBase base =
        KnowledgeBaseFactory.newKnowledgeBase(
            org.drools.core.impl.RuleBaseFactory.newRuleBase(configuration));
    base.addPackages(packages);
    return base;
  }
}
