package tbdy.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import tbdy.building.Axis;
import tbdy.building.Member;
import tbdy.building.MemberType;
import tbdy.building.Members;
import tbdy.building.Point;
import tbdy.building.Segment;

/** A column or a wall within one storey. */
public final class Upright {
  /** A leg within this of square to a direction is across it: the sine of 15°. */
  private static final double ACROSS = 0.2588;

  final PlanSection section;
  final Joint head;
  final Joint foot;
  final List<Upright> below = new ArrayList<>();
  final List<Upright> above = new ArrayList<>();
  Footing footing = Footing.FOUNDATION;
  boolean touchesWall;

  private final Member member;
  private final MemberType type;
  private final int storey;
  private final double wallAspect;

  Upright(Member member, MemberType type, int storey, PlanSection section, double wallAspect) {
    this.member = member;
    this.type = type;
    this.storey = storey;
    this.section = section;
    this.wallAspect = wallAspect;
    head = new Joint(section.centre(), storey, member);
    foot = new Joint(section.centre(), storey - 1, member);
  }

  public Member member() {
    return member;
  }

  public MemberType type() {
    return type;
  }

  public int storey() {
    return storey;
  }

  public PlanSection section() {
    return section;
  }

  public Footing footing() {
    return footing;
  }

  /** Whether it is a wall that touches another, so that the two are really one section. */
  public boolean touchesWall() {
    return touchesWall;
  }

  /** Whether a leg is long enough to make it a wall, however the file lists it. */
  public boolean isWall() {
    return section.legs().stream().anyMatch(this::isLong);
  }

  /** The legs that make it a wall in a direction. */
  public List<Segment> legsAlong(Axis axis) {
    return section.legs().stream()
        .filter(leg -> isLong(leg) && Math.abs(leg.direction().dot(axis.unit())) > ACROSS)
        .toList();
  }

  /** The area of a wall's legs, each by its component along a direction. */
  public double areaAlong(Axis axis) {
    return section.legs().stream()
            .mapToDouble(leg -> Math.abs(leg.to().minus(leg.from()).dot(axis.unit())))
            .sum()
        * section.thickness();
  }

  /** A column's centre, or the ends of a wall's legs. */
  public List<Point> extremes() {
    return isWall()
        ? section.legs().stream().flatMap(leg -> Stream.of(leg.from(), leg.to())).toList()
        : List.of(section.centre());
  }

  /** The lowest piece of the same column or wall. */
  public Upright lowest() {
    return footing == Footing.CONTINUOUS ? below.get(0).lowest() : this;
  }

  /** The highest piece of the same column or wall. */
  public Upright highest() {
    return above.stream()
        .filter(u -> u.footing == Footing.CONTINUOUS && u.isWall() == isWall())
        .map(Upright::highest)
        .max(Comparator.comparingInt(Upright::storey))
        .orElse(this);
  }

  boolean pinned(String end) {
    return member instanceof Members.Column column
        && (end.equals(column.pinned()) || "both".equals(column.pinned()));
  }

  private boolean isLong(Segment leg) {
    // A flanged wall's leg reaches to the outer face of the leg that it meets.
    long corners =
        Stream.of(leg.from(), leg.to())
            .filter(
                end ->
                    section.legs().stream()
                        .anyMatch(other -> !other.equals(leg) && other.distance(end) < 0.002))
            .count();
    return leg.length() + corners * section.thickness() / 2
        >= wallAspect * section.thickness() - 1e-6;
  }
}
