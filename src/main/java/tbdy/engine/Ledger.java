package tbdy.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import tbdy.facts.Value;

/** What the rules of one session have said, and the statements that still wait for a value. */
final class Ledger {
  final Symbols symbols = new Symbols();
  final List<Finding> findings = new ArrayList<>();
  final Set<RuleInfo> fired = new HashSet<>();

  /** The absent fields that kept a value from being derived, or that a rule named itself. */
  final Set<String> blockers = new TreeSet<>();

  /** Derived values that the rules have not been shown yet. */
  final List<Value> fresh = new ArrayList<>();

  private List<RuleStatement> waiting = new ArrayList<>();

  void submit(RuleStatement statement) {
    if (!statement.attempt()) {
      waiting.add(statement);
    }
  }

  /**
   * Tries the waiting statements again; returns whether any was settled. Sums come last, once
   * nothing else can move, and never while a statement that adds to them still waits.
   */
  boolean retry() {
    if (attemptAll()) {
      return true;
    }
    Set<String> open = waiting.stream().map(RuleStatement::target).collect(Collectors.toSet());
    symbols.complete = name -> fresh.isEmpty() && !open.contains(name);
    try {
      return attemptAll();
    } finally {
      symbols.complete = name -> false;
    }
  }

  List<RuleStatement> waiting() {
    return waiting;
  }

  private boolean attemptAll() {
    List<RuleStatement> before = waiting;
    waiting = new ArrayList<>();
    before.forEach(this::submit);
    return waiting.size() < before.size();
  }
}
