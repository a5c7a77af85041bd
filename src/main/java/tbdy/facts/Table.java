package tbdy.facts;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A table of the code with numbered columns, typed row by row in a rule. */
public final class Table {
  private final List<Double> columns;
  private final Map<String, List<Double>> rows = new LinkedHashMap<>();

  private Table(List<Double> columns) {
    this.columns = columns;
  }

  /** Starts a table whose columns stand at these rising values. */
  public static Table over(double... columns) {
    return new Table(Arrays.stream(columns).boxed().toList());
  }

  public Table row(String name, double... values) {
    if (values.length != columns.size()) {
      throw new IllegalArgumentException("row " + name + " needs " + columns.size() + " values");
    }
    rows.put(name, Arrays.stream(values).boxed().toList());
    return this;
  }

  /** A row: straight between the columns, and level beyond the first and the last. */
  public Curve along(String name) {
    List<Double> values = rows.get(name);
    if (values == null) {
      throw new IllegalArgumentException("the table has no row " + name);
    }
    Polyline line = new Polyline(name, columns, values);
    return x -> line.at(Math.max(columns.get(0), Math.min(columns.get(columns.size() - 1), x)));
  }
}
