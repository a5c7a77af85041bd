package tbdy.facts;

import java.util.List;
import java.util.stream.Stream;
import tbdy.common.Numbers;

/** Points from the building file, joined by straight lines. Beyond them, data is missing. */
public record Polyline(String field, List<Double> xs, List<Double> ys) implements Curve {
  public boolean given() {
    return !ys.isEmpty();
  }

  /** Its own periods, and those of the others that it spans. */
  public List<Double> periodsWith(double first, double second, double third) {
    Stream<Double> spanned =
        Stream.of(first, second, third).filter(x -> x > xs.get(0) && x < xs.get(xs.size() - 1));
    return joined(xs, spanned);
  }

  /** The ends of a band, and its own periods between them. */
  public List<Double> periodsBetween(double low, double high) {
    return joined(xs.stream().filter(x -> x >= low && x <= high).toList(), Stream.of(low, high));
  }

  private static List<Double> joined(List<Double> own, Stream<Double> others) {
    return Stream.concat(
            own.stream(), others.filter(x -> own.stream().noneMatch(o -> Math.abs(o - x) < 1e-9)))
        .sorted()
        .toList();
  }

  @Override
  public double at(double x) {
    if (!given()) {
      throw new MissingDataException(field);
    }
    if (!Numbers.atMost(xs.get(0), x) || !Numbers.atMost(x, xs.get(xs.size() - 1))) {
      throw new MissingDataException(field + " (T = " + Numbers.show(x) + " s)");
    }
    int upper = 1;
    while (upper < xs.size() - 1 && xs.get(upper) < x) {
      upper++;
    }
    double share = (x - xs.get(upper - 1)) / (xs.get(upper) - xs.get(upper - 1));
    return ys.get(upper - 1) + share * (ys.get(upper) - ys.get(upper - 1));
  }
}
