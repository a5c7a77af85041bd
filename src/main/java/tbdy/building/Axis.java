package tbdy.building;

/** A direction of the earthquake in plan. */
public enum Axis {
  X,
  Y;

  public Point unit() {
    return this == X ? new Point(1, 0) : new Point(0, 1);
  }

  /** 0 for X and 1 for Y, the order of a floor's freedoms. */
  public int index() {
    return this == X ? 0 : 1;
  }

  public Axis other() {
    return this == X ? Y : X;
  }

  /** The name in files and rules. */
  public String key() {
    return this == X ? "x" : "y";
  }
}
