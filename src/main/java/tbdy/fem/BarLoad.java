package tbdy.fem;

/** A force in global axes, spread evenly between two distances along a bar; they may be equal. */
public record BarLoad(double from, double to, Vec3 total) {}
