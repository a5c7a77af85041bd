package tbdy.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import tbdy.building.Axis;
import tbdy.building.Point;
import tbdy.fem.MeshNode;
import tbdy.fem.SectionForces;
import tbdy.fem.Solution;
import tbdy.fem.Vec3;

/**
 * What one load case does to the building. A static case gives signed results. A modal case is a
 * set of uncorrelated parts, and gives magnitudes: the root of the sum of their squares.
 */
public final class Response {
  /** The least and the greatest storey drift of any column or wall end, in m. */
  public record DriftRange(double least, double greatest) {}

  /** At a foot: the axial force, compression positive; the shear along a direction; its moment. */
  public record FootForces(double axial, double shear, double moment) {}

  private final Model model;
  private final List<Solution> parts;
  private final List<double[]> floorLoads;
  private final boolean signed;

  Response(Model model, List<Solution> parts, List<double[]> floorLoads, boolean signed) {
    this.model = model;
    this.parts = parts;
    this.floorLoads = floorLoads;
    this.signed = signed;
  }

  /** Whether its results have signs, and so act together. */
  public boolean signed() {
    return signed;
  }

  public double storeyShear(int storey, Axis axis) {
    return combine(
        floorLoads,
        loads ->
            IntStream.range(storey, loads.length / 3)
                .mapToDouble(i -> loads[3 * i + axis.index()])
                .sum());
  }

  /** The displacement of a floor's mass centre. */
  public double centreDisplacement(int storey, Axis axis) {
    Vec3 along = Mesh.horizontal(axis.unit());
    return combine(parts, part -> part.translation(model.masters.get(storey)).dot(along));
  }

  /** The mean displacement of the heads of a storey's columns and walls. */
  public double meanDisplacement(int storey, Axis axis) {
    return model.layout().levels().get(storey).uprights().stream()
        .mapToDouble(u -> combine(parts, displacement(u.head, u.section.centre(), axis)))
        .average()
        .orElseThrow();
  }

  public DriftRange drifts(int storey, Axis axis) {
    var range = new java.util.DoubleSummaryStatistics();
    for (Upright upright : model.layout().levels().get(storey).uprights()) {
      for (Point point : upright.extremes()) {
        ToDoubleFunction<Solution> head = displacement(upright.head, point, axis);
        ToDoubleFunction<Solution> foot = displacement(upright.foot, point, axis);
        range.accept(combine(parts, part -> head.applyAsDouble(part) - foot.applyAsDouble(part)));
      }
    }
    return new DriftRange(range.getMin(), range.getMax());
  }

  public FootForces atFoot(Upright upright, Axis axis) {
    List<SectionForces> forces = footParts(upright);
    double onY = upright.section.localX.dot(axis.unit());
    double onZ = upright.section.localX.left().dot(axis.unit());
    return new FootForces(
        combine(forces, f -> -f.n()),
        combine(forces, f -> onY * f.vy() + onZ * f.vz()),
        combine(forces, f -> onY * f.mz() - onZ * f.my()));
  }

  /** A wall's part of the overturning moment along a direction; for a plane wall, in its plane. */
  public double overturning(Upright wall, Axis axis) {
    if (wall.section.legs().size() > 1) {
      return atFoot(wall, axis).moment();
    }
    Point plane = wall.section.legs().get(0).direction();
    double onY = wall.section.localX.dot(plane);
    double onZ = wall.section.localX.left().dot(plane);
    return combine(footParts(wall), f -> plane.dot(axis.unit()) * (onY * f.mz() - onZ * f.my()));
  }

  /** Forces at heights above the foot; local y lies along the member's frame. */
  public List<SectionForces> along(Upright upright, double... heights) {
    Point principal = upright.section.localX;
    return along(
        model.mesh.of(upright),
        heights,
        new Point(principal.dot(upright.frame()), principal.cross(upright.frame())));
  }

  /** Forces at distances from the span's start; local z is up, so a positive my is hogging. */
  public List<SectionForces> along(Span span, double... stations) {
    return along(model.mesh.of(span), stations, new Point(1, 0));
  }

  private List<SectionForces> along(Mesh.Placed placed, double[] stations, Point turn) {
    double[] distances = Arrays.stream(stations).map(s -> s - placed.offset()).toArray();
    List<List<SectionForces>> byPart =
        parts.stream().map(part -> part.forces(placed.bar(), distances)).toList();
    if (Math.abs(turn.x() - 1) > 1e-12) {
      byPart =
          byPart.stream()
              .map(part -> part.stream().map(f -> f.turned(turn.x(), turn.y())).toList())
              .toList();
    }
    if (signed) {
      return byPart.get(0);
    }
    List<SectionForces> combined = new ArrayList<>();
    for (int i = 0; i < stations.length; i++) {
      double[] s = new double[6];
      for (List<SectionForces> part : byPart) {
        SectionForces f = part.get(i);
        s[0] += f.n() * f.n();
        s[1] += f.vy() * f.vy();
        s[2] += f.vz() * f.vz();
        s[3] += f.t() * f.t();
        s[4] += f.my() * f.my();
        s[5] += f.mz() * f.mz();
      }
      Arrays.setAll(s, k -> Math.sqrt(s[k]));
      combined.add(new SectionForces(s[0], s[1], s[2], s[3], s[4], s[5]));
    }
    return combined;
  }

  private List<SectionForces> footParts(Upright upright) {
    Mesh.Placed placed = model.mesh.of(upright);
    return parts.stream().map(part -> part.forces(placed.bar(), -placed.offset()).get(0)).toList();
  }

  private ToDoubleFunction<Solution> displacement(Joint joint, Point point, Axis axis) {
    MeshNode node = model.mesh.node(joint);
    Vec3 at = new Vec3(point.x(), point.y(), node.position().z());
    Vec3 along = Mesh.horizontal(axis.unit());
    return part -> part.at(node, at).dot(along);
  }

  private <T> double combine(List<T> items, ToDoubleFunction<T> quantity) {
    if (signed) {
      return quantity.applyAsDouble(items.get(0));
    }
    double sum = 0;
    for (T item : items) {
      double value = quantity.applyAsDouble(item);
      sum += value * value;
    }
    return Math.sqrt(sum);
  }
}
