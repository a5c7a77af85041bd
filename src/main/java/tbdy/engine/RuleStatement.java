package tbdy.engine;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tbdy.common.BadInputException;
import tbdy.common.Numbers;
import tbdy.common.Text;
import tbdy.engine.Finding.Measure;
import tbdy.engine.formula.Expr;
import tbdy.engine.formula.Formula;
import tbdy.engine.formula.FormulaException;
import tbdy.facts.About;
import tbdy.facts.Curve;
import tbdy.facts.Input;
import tbdy.facts.MissingDataException;
import tbdy.facts.Statement;
import tbdy.facts.Value;

/** A statement of a rule. Its conclusion is kept as a step that can be tried until it settles. */
final class RuleStatement implements Statement {
  private static final Pattern BRACES = Pattern.compile("\\{([^{}]+)}");

  private final Ledger ledger;
  private final RuleInfo rule;
  private final Environment names;
  private String unit = "";
  private String combination = "";
  private Text message;
  private Text otherwise = Text.EMPTY;
  private boolean advice;
  private boolean quiet;
  private String target = "";
  private String awaited = "";
  private @Nullable Runnable conclusion;

  RuleStatement(Ledger ledger, RuleInfo rule, Environment names) {
    this.ledger = ledger;
    this.rule = rule;
    this.names = names;
    message = rule.title();
  }

  @Override
  public Statement where(String symbol, double value) {
    names.give(symbol, value);
    return this;
  }

  @Override
  public Statement where(String symbol, Input input) {
    names.give(symbol, input);
    return this;
  }

  @Override
  public Statement where(String symbol, Curve curve) {
    names.give(symbol, curve);
    return this;
  }

  @Override
  public Statement unit(String unit) {
    this.unit = unit;
    return this;
  }

  @Override
  public Statement under(String combination) {
    this.combination = combination;
    return this;
  }

  @Override
  public Statement says(String tr, String en) {
    message = new Text(tr, en);
    return this;
  }

  @Override
  public Statement otherwise(String tr, String en) {
    otherwise = new Text(tr, en);
    return this;
  }

  @Override
  public Statement advice() {
    advice = true;
    return this;
  }

  @Override
  public void atLeast(String demand, String limit) {
    compare(Formula.parse(demand), Formula.parse(limit), false);
  }

  @Override
  public void atLeast(String demand, double limit) {
    compare(Formula.parse(demand), Formula.of(limit), false);
  }

  @Override
  public void atLeast(String formula, double demand, double limit) {
    compare(formula, demand, limit, false);
  }

  @Override
  public void atMost(String demand, String limit) {
    compare(Formula.parse(demand), Formula.parse(limit), true);
  }

  @Override
  public void atMost(String demand, double limit) {
    compare(Formula.parse(demand), Formula.of(limit), true);
  }

  @Override
  public void atMost(String formula, double demand, double limit) {
    compare(formula, demand, limit, true);
  }

  @Override
  public void agrees(double declared, String recomputed, double tolerance) {
    Formula formula = Formula.parse(recomputed);
    end(
        () -> {
          double value = formula.value(names);
          boolean met =
              Numbers.atMost(
                  Math.abs(declared - value), Math.max(tolerance, 1e-9) * Math.abs(value));
          String shown =
              Numbers.show(declared) + (met ? "  ≈  " : "  ≠  ") + formula.working(names, value);
          Text values =
              Text.of("Beyan %s, hesaplanan %s.", "Declared %s, recomputed %s.", declared, value);
          report(
              status(met), new Measure(declared, value, unit, null, shown), message.then(values));
        });
  }

  @Override
  public void require(boolean condition) {
    end(() -> judge(condition, Measure.NONE));
  }

  @Override
  public void require(String condition) {
    Formula test = Formula.parse(condition);
    end(
        () -> {
          double holds = test.value(names);
          judge(holds != 0, new Measure(null, null, "", null, test.working(names, holds)));
        });
  }

  @Override
  public void derive(String equation) {
    Formula formula = Formula.parse(equation);
    if (formula.name().isEmpty()) {
      throw new FormulaException(
          "'%s' şu biçimde olmalı: ad = formül", "'%s' must read: name = formula", equation);
    }
    target = formula.name();
    end(
        formula.parameters().isEmpty()
            ? () -> deriveNumber(formula)
            : () -> {
              report(
                  Status.INFO, new Measure(null, null, unit, null, formula.definition()), message);
              store(new Symbols.Definition(formula, names), "");
            });
  }

  @Override
  public void let(String equation) {
    quiet = true;
    derive(equation);
  }

  @Override
  public void holds(String name, boolean condition) {
    let(name + (condition ? " = 1" : " = 0"));
  }

  @Override
  public void label(String name, String text) {
    target = name;
    names.give(name, text);
    end(
        () -> {
          report(Status.INFO, new Measure(null, null, "", null, name + " = " + text), message);
          store(text, "");
        });
  }

  @Override
  public void info() {
    end(() -> report(Status.INFO, Measure.NONE, message));
  }

  @Override
  public void warning() {
    end(() -> report(Status.WARNING, Measure.NONE, message));
  }

  @Override
  public void manual() {
    end(() -> report(Status.MANUAL, Measure.NONE, message));
  }

  @Override
  public void notCovered() {
    end(() -> report(Status.NOT_COVERED, Measure.NONE, message));
  }

  @Override
  public void notApplicable() {
    end(() -> report(Status.NOT_APPLICABLE, Measure.NONE, message));
  }

  @Override
  public void missing(String field) {
    ledger.blockers.add(field);
    end(
        () ->
            report(
                Status.MISSING_DATA, Measure.NONE, message.then(Finding.missing(List.of(field)))));
  }

  boolean ended() {
    return conclusion != null;
  }

  /** The name that it derives; "" for none. */
  String target() {
    return target;
  }

  /** The name that it last had to wait for, without its subject. */
  String awaited() {
    return awaited.substring(awaited.indexOf('.') + 1);
  }

  /** Draws the conclusion; returns false if a value that it needs has not been derived yet. */
  boolean attempt() {
    try {
      requireNonNull(conclusion).run();
    } catch (Symbols.NotYet e) {
      awaited = e.name;
      return false;
    } catch (MissingDataException e) {
      giveUp(List.of(e.field()));
      if (!target.isEmpty()) {
        if (!quiet) {
          ledger.blockers.add(e.field());
        }
        ledger.symbols.put(target, names.subject, new Symbols.Entry(e, "", rule));
      }
    } catch (FormulaException e) {
      throw rule.error(e.text());
    } catch (StackOverflowError e) {
      throw rule.error(Text.of("bir fonksiyon kendisini çağırıyor", "a function calls itself"));
    }
    return true;
  }

  /** Reports that it cannot be settled without these fields. */
  void giveUp(Collection<String> fields) {
    report(Status.MISSING_DATA, Measure.NONE, rule.title().then(Finding.missing(fields)));
  }

  BadInputException unanswered() {
    return rule.error(
        Text.of("%s simgesini hiçbir kural türetmiyor", "no rule derives the symbol %s", awaited));
  }

  private void end(Runnable step) {
    conclusion = step;
    ledger.submit(this);
  }

  private void compare(Formula demand, Formula limit, boolean upper) {
    end(
        () -> {
          double value = demand.value(names);
          double bound = limit.value(names);
          names.give("limit", bound);
          conclude(
              working(demand, value),
              value,
              names.spelledOut(limit).orElseGet(() -> limit.working(names, bound)),
              bound,
              upper);
        });
  }

  private void compare(String formula, double demand, double limit, boolean upper) {
    Formula value = Formula.of(demand);
    Formula bound = Formula.of(limit);
    names.give("limit", limit);
    end(
        () -> {
          String shown;
          try {
            shown = Formula.parse(formula).working(names, demand);
          } catch (FormulaException | Symbols.NotYet onlyWords) {
            shown = formula + " = " + value.working(names, demand);
          }
          conclude(shown, demand, bound.working(names, limit), limit, upper);
        });
  }

  private void conclude(
      String demandShown, double demand, String limitShown, double limit, boolean upper) {
    double lesser = upper ? demand : limit;
    double greater = upper ? limit : demand;
    boolean met = Numbers.atMost(lesser, greater);
    Double ratio =
        greater > 0 ? Double.valueOf(met ? Math.min(1, lesser / greater) : lesser / greater) : null;
    String sign = met ? (upper ? "  ≤  " : "  ≥  ") : (upper ? "  >  " : "  <  ");
    judge(met, new Measure(demand, limit, unit, ratio, demandShown + sign + limitShown));
  }

  private void judge(boolean met, Measure measure) {
    report(status(met), measure, met ? message : message.then(otherwise));
  }

  private Status status(boolean met) {
    return met ? (advice ? Status.INFO : Status.PASS) : (advice ? Status.WARNING : Status.FAIL);
  }

  private void deriveNumber(Formula formula) {
    double value = formula.value(names);
    String working = working(formula, value);
    names.give("value", value);
    Measure measure = new Measure(formula.isTest() ? null : value, null, unit, null, working);
    if (formula.body() instanceof Expr.Binary test && test.compares()) {
      measure =
          new Measure(
              new Formula("", List.of(), test.left()).value(names),
              new Formula("", List.of(), test.right()).value(names),
              unit,
              null,
              working);
    }
    report(Status.INFO, measure, value == 0 && !otherwise.equals(Text.EMPTY) ? otherwise : message);
    store(value, working);
  }

  /** A highest or lowest brings along the working of the value that governs. */
  private String working(Formula formula, double value) {
    String working = formula.working(names, value);
    return formula.body() instanceof Expr.Aggregate aggregate && !aggregate.kind().equals("sum")
        ? names.governing(aggregate).working() + ";  " + working
        : working;
  }

  private void store(Object content, String working) {
    About about = names.subject;
    ledger.symbols.put(target, about, new Symbols.Entry(content, working, rule));
    if (!(content instanceof Symbols.Definition)) {
      ledger.fresh.add(
          new Value(
              target,
              about.id(),
              about.storey(),
              about.direction(),
              content instanceof Double number ? number : 0,
              content instanceof String text ? text : ""));
    }
  }

  private void report(Status status, Measure measure, Text text) {
    if (quiet) {
      return;
    }
    if (rule.clause().isEmpty()) {
      throw rule.error(
          Text.of(
              "bulgu veriyor ama @clause(\"...\") etiketi yok",
              "it makes a finding and has no @clause(\"...\")"));
    }
    About about = names.subject;
    ledger.findings.add(
        new Finding(
            rule.clause(),
            rule.name(),
            status,
            about.id(),
            about.storey(),
            about.direction(),
            measure,
            combination,
            new Text(fill(text.tr()), fill(text.en())),
            rule.source()));
  }

  private String fill(String template) {
    return template.indexOf('{') < 0
        ? template
        : BRACES
            .matcher(template)
            .replaceAll(m -> Matcher.quoteReplacement(names.show(m.group(1))));
  }
}
