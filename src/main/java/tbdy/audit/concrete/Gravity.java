package tbdy.audit.concrete;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import tbdy.analysis.Action;
import tbdy.analysis.Model;
import tbdy.analysis.Response;
import tbdy.common.Text;
import tbdy.engine.Session;
import tbdy.facts.GravityCombination;
import tbdy.fem.SectionForces;

/** The rules' load combinations without the earthquake, on the uncracked model (4.5.8.3). */
final class Gravity {
  /** The forces at some sections under one combination. */
  record Factored(String combination, double deadFactor, List<SectionForces> forces) {}

  private final Model model;
  private final List<GravityCombination> combinations;

  Gravity(Model uncracked, Session session) {
    model = uncracked;
    combinations = session.facts(GravityCombination.class);
    if (combinations.isEmpty()) {
      throw session.error(
          Text.of(
              "Kurallar düşey yük birleşimi vermiyor. Kuralını geri koyun.",
              "The rules give no GravityCombination. Restore its rule."));
    }
  }

  List<Factored> of(Function<Response, List<SectionForces>> read) {
    List<List<SectionForces>> cases =
        Arrays.stream(Action.values()).map(action -> read.apply(model.under(action))).toList();
    return combinations.stream()
        .map(
            c ->
                new Factored(
                    c.name(),
                    c.dead(),
                    IntStream.range(0, cases.get(0).size())
                        .mapToObj(
                            i ->
                                SectionForces.NONE
                                    .plus(cases.get(0).get(i), c.dead())
                                    .plus(cases.get(1).get(i), c.live())
                                    .plus(cases.get(2).get(i), c.live()))
                        .toList()))
        .toList();
  }

  /** The greatest value of a force at one of the sections. */
  static Combiner.Extreme greatest(
      List<Factored> all, int section, ToDoubleFunction<SectionForces> force) {
    return all.stream()
        .map(
            f ->
                new Combiner.Extreme(
                    force.applyAsDouble(f.forces().get(section)), 0, f.combination()))
        .max(Comparator.comparingDouble(Combiner.Extreme::value))
        .orElseThrow();
  }
}
