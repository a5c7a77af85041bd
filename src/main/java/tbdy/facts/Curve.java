package tbdy.facts;

/** A function of one number. */
public interface Curve {
  double at(double x);
}
