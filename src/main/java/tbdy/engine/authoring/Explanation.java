package tbdy.engine.authoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tbdy.common.BadInputException;
import tbdy.common.Place;
import tbdy.common.Spelling;
import tbdy.common.Text;
import tbdy.engine.Clause;
import tbdy.engine.Packs;
import tbdy.engine.Register;
import tbdy.engine.Vocabulary;

/** What a clause's rules check and need, from their text alone. */
public final class Explanation {
  private final List<Text> lines = new ArrayList<>();
  private final List<RuleText> all;
  private final Register register;

  private Explanation(Packs packs) {
    all = RuleText.of(packs);
    register = packs.register();
  }

  /** A number with clauses under it lists them. */
  public static List<Text> of(Packs packs, String id) {
    Explanation page = new Explanation(packs);
    List<String> under = page.register.ids().stream().filter(c -> Packs.covers(id, c)).toList();
    List<RuleText> rules =
        page.all.stream()
            .filter(
                rule ->
                    rule.home().equals(id) || Packs.stem(rule.source).equals(id.replace(' ', '-')))
            .toList();
    if (under.isEmpty() && rules.isEmpty()) {
      throw new BadInputException(
          new Place(id, 0),
          Text.of("Böyle bir madde yok.", "There is no such clause.")
              .then(Spelling.suggest(id, page.register.ids())));
    }
    under.forEach(
        clause -> page.clause(page.register.clause(clause).orElseThrow(), under.size() == 1));
    rules.forEach(page::rule);
    return page.lines;
  }

  private void clause(Clause clause, boolean whole) {
    add("%s  %s", "%s  %s", clause.id(), clause.title());
    if (!whole) {
      return;
    }
    register
        .repealer(clause.id())
        .ifPresent(
            pack ->
                add(
                    "  %s paketiyle yürürlükten kaldırıldı.",
                    "  Repealed by the pack %s.", pack.name()));
    boolean ruled = all.stream().anyMatch(rule -> rule.tag("clause").equals(clause.id()));
    lines.add(
        switch (clause.kind()) {
          case REQUIREMENT ->
              ruled || !clause.adopts().isEmpty()
                  ? Text.of("  Otomatik kontrol edilir.", "  Checked automatically.")
                  : Text.of("  Kuralı yok; kapsanmıyor.", "  It has no rule, and is not covered.");
          case PARTIAL ->
              Text.of("  Yalnız bir bölümü kontrol edilir.", "  Only part of it is checked.");
          case MANUAL ->
              Text.of("  Yalnız denetçi karar verebilir.", "  Only a reviewer can judge it.");
          case METHOD -> Text.of("  Hesabın bir adımıdır.", "  It is a step of the analysis.");
          case INFORMATIVE -> Text.of("  Bir koşul içermez.", "  It asks for nothing.");
        });
    clause
        .applies()
        .forEach(
            name ->
                add(
                    "  Uygulanmadığı durum: %s",
                    "  It does not apply where: %s", register.reason(name)));
    if (!clause.adopts().isEmpty()) {
      add(
          "  Kurallarını şuradan alır: %s",
          "  It adopts the rules of %s", String.join(", ", clause.adopts()));
    }
  }

  private void rule(RuleText rule) {
    lines.add(Text.EMPTY);
    add(
        "%s",
        "%s",
        rule.tag("tr").isEmpty() ? rule.block.name() : new Text(rule.tag("tr"), rule.tag("en")));
    add("  Dosya: %s", "  File: %s", rule.block.place());
    for (RuleText.Use call : rule.calls) {
      List<String> parts = call.arguments().stream().map(a -> a.replace("\"", "")).toList();
      switch (call.name()) {
        case "atMost", "atLeast" ->
            add(
                "  Kontrol: %s %s %s",
                "  Checks: %s %s %s",
                parts.get(0),
                call.name().equals("atMost") ? "≤" : "≥",
                parts.get(parts.size() - 1));
        case "require", "agrees" -> add("  Kontrol: %s", "  Checks: %s", String.join(", ", parts));
        case "derive", "let", "label", "holds" ->
            add("  Türetir: %s", "  Derives: %s", String.join(" = ", parts));
        case "where" -> add("  Burada: %s", "  Where: %s", String.join(" = ", parts));
        default -> {}
      }
    }
    if (!rule.tag("readingTr").isEmpty()) {
      add("  Yorum: %s", "  Reading: %s", new Text(rule.tag("readingTr"), rule.tag("readingEn")));
    }
    rule.facts.stream().filter(fact -> !fact.name().equals("Value")).forEach(this::needs);
    for (String name : rule.reads()) {
      List<String> homes =
          all.stream()
              .filter(r -> r != rule && r.derives().contains(name))
              .map(RuleText::home)
              .distinct()
              .toList();
      if (!homes.isEmpty()) {
        add("  Gerekli: %s (%s)", "  Needs: %s, from %s", name, String.join(", ", homes));
      }
    }
  }

  private void needs(RuleText.Use fact) {
    Vocabulary.facts().stream()
        .filter(term -> term.name().equals(fact.name()))
        .forEach(term -> add("  Gerekli: %s: %s", "  Needs: %s: %s", term.name(), term.meaning()));
    for (String argument : fact.arguments()) {
      Matcher bound = Pattern.compile("\\$(\\w+)\\s*:\\s*(.*)").matcher(argument);
      if (bound.matches()) {
        Optional<Vocabulary.Term> field = Vocabulary.field(fact.name(), bound.group(2));
        add(
            "    %s: %s%s",
            "    %s: %s%s",
            bound.group(1),
            field.map(Vocabulary.Term::meaning).orElse(Text.plain(bound.group(2))),
            field
                .map(Vocabulary.Term::unit)
                .filter(u -> !u.isEmpty())
                .map(u -> " (" + u + ")")
                .orElse(""));
      }
    }
  }

  private void add(String tr, String en, Object... arguments) {
    lines.add(Text.of(tr, en, arguments));
  }
}
