package tbdy.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import tbdy.fem.SectionForces;

/** The gravity cases and the scaled earthquake cases of one model, read member by member. */
public final class LoadCases {
  /** A direction's eccentric cases, and the factor on all their results. */
  public record Quake(List<Response> cases, double scale) {
    /** The greatest magnitude of a result. */
    public double greatest(ToDoubleFunction<Response> result) {
      return scale
          * cases.stream()
              .mapToDouble(response -> Math.abs(result.applyAsDouble(response)))
              .max()
              .orElseThrow();
    }
  }

  private final Model model;
  private final List<Quake> quakes;

  /** The earthquakes are along X, then Y. */
  public LoadCases(Model model, List<Quake> quakes) {
    this.model = model;
    this.quakes = quakes;
  }

  /** At heights above the foot. */
  public List<Effects> along(Upright upright, double... heights) {
    return effects(response -> response.along(upright, heights));
  }

  /** At distances from the span's start. */
  public List<Effects> along(Span span, double... stations) {
    return effects(response -> response.along(span, stations));
  }

  private List<Effects> effects(Function<Response, List<SectionForces>> read) {
    List<List<SectionForces>> gravity =
        Arrays.stream(Action.values()).map(action -> read.apply(model.under(action))).toList();
    List<List<List<SectionForces>>> seismic =
        quakes.stream().map(quake -> quake.cases().stream().map(read).toList()).toList();
    List<Effects> effects = new ArrayList<>();
    for (int i = 0; i < gravity.get(0).size(); i++) {
      List<List<SectionForces>> here = new ArrayList<>();
      for (int axis = 0; axis < quakes.size(); axis++) {
        List<SectionForces> cases = new ArrayList<>();
        for (List<SectionForces> stations : seismic.get(axis)) {
          cases.add(SectionForces.NONE.plus(stations.get(i), quakes.get(axis).scale()));
        }
        here.add(cases);
      }
      effects.add(
          new Effects(
              gravity.get(0).get(i),
              gravity.get(1).get(i),
              gravity.get(2).get(i),
              here,
              quakes.get(0).cases().get(0).signed()));
    }
    return effects;
  }
}
