package tbdy.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import tbdy.building.Axis;
import tbdy.building.Point;
import tbdy.fem.Loads;
import tbdy.fem.MeshNode;
import tbdy.fem.Modes;
import tbdy.fem.Solution;
import tbdy.fem.Vec3;

/**
 * Responses to horizontal loads. Every such load acts on the floors' three freedoms, so the model
 * is solved once for a unit load on each, and everything else is superposition.
 */
public final class Lateral {
  /** A mode's period, and its effective masses as shares of the whole. */
  public record Mode(double period, double massX, double massY) {
    public double mass(Axis axis) {
      return axis == Axis.X ? massX : massY;
    }
  }

  private final Model model;
  private final int floors;
  private final List<Solution> unitCases = new ArrayList<>();
  private final DMatrixRMaj flexibility;

  public Lateral(Model model) {
    this.model = model;
    floors = model.masters.size();
    flexibility = new DMatrixRMaj(3 * floors, 3 * floors);
    for (MeshNode master : model.masters) {
      for (Axis axis : Axis.values()) {
        unitCases.add(
            model.solve(new Loads().add(master, Mesh.horizontal(axis.unit()), Vec3.ZERO)));
      }
      unitCases.add(model.solve(new Loads().add(master, Vec3.ZERO, Vec3.UP)));
    }
    for (int load = 0; load < 3 * floors; load++) {
      for (int i = 0; i < floors; i++) {
        Vec3 translation = unitCases.get(load).translation(model.masters.get(i));
        flexibility.set(3 * i, load, translation.x());
        flexibility.set(3 * i + 1, load, translation.y());
        flexibility.set(3 * i + 2, load, unitCases.get(load).rotation(model.masters.get(i)).z());
      }
    }
  }

  /** Static floor forces along a direction, each set off sideways from its floor's mass centre. */
  public Response forces(Axis axis, double[] forces, double[] offsets) {
    double[] loads = new double[3 * floors];
    for (int i = 0; i < floors; i++) {
      loads[3 * i + axis.index()] = forces[i];
    }
    return respond(List.of(loads), shift(axis, offsets), true);
  }

  /** All modes, with the masses of the floors from {@code firstFloor} up. */
  public List<Mode> modes(int firstFloor) {
    Modes modes = new Modes(flexibility, masses(firstFloor));
    double total =
        model.masses().stream().skip(firstFloor).mapToDouble(Model.FloorMass::mass).sum();
    return IntStream.range(0, modes.count())
        .mapToObj(
            n ->
                new Mode(
                    modes.period(n),
                    modes.effectiveMass(n, influence(Axis.X)) / total,
                    modes.effectiveMass(n, influence(Axis.Y)) / total))
        .toList();
  }

  /**
   * All modes combined by CQC, with each floor's mass set off sideways from its centre.
   *
   * @param spectrum acceleration in g, for a period in s
   */
  public Response spectrum(
      Axis axis, double[] offsets, int firstFloor, DoubleUnaryOperator spectrum, double damping) {
    DMatrixRMaj shift = shift(axis, offsets);
    DMatrixRMaj shifted =
        CommonOps_DDRM.multTransA(shift, CommonOps_DDRM.mult(flexibility, shift, null), null);
    Modes modes = new Modes(shifted, masses(firstFloor));
    return respond(
        modes.uncorrelatedLoads(
            influence(axis), period -> Model.GRAVITY * spectrum.applyAsDouble(period), damping),
        shift,
        false);
  }

  private Response respond(List<double[]> offsetLoads, DMatrixRMaj shift, boolean signed) {
    List<double[]> loads =
        offsetLoads.stream()
            .map(
                load ->
                    CommonOps_DDRM.mult(shift, DMatrixRMaj.wrap(load.length, 1, load), null).data)
            .toList();
    return new Response(
        model,
        loads.stream().map(load -> Solution.superpose(unitCases, load)).toList(),
        loads,
        signed);
  }

  /** Turns loads at the offset points into loads at the mass centres. */
  private DMatrixRMaj shift(Axis axis, double[] offsets) {
    DMatrixRMaj shift = CommonOps_DDRM.identity(3 * floors);
    for (int i = 0; i < floors; i++) {
      Point offset = axis.other().unit().times(offsets[i]);
      shift.set(3 * i + 2, 3 * i, -offset.y());
      shift.set(3 * i + 2, 3 * i + 1, offset.x());
    }
    return shift;
  }

  private double[] masses(int firstFloor) {
    double[] masses = new double[3 * floors];
    for (int i = firstFloor; i < floors; i++) {
      Model.FloorMass floor = model.masses().get(i);
      masses[3 * i] = floor.mass();
      masses[3 * i + 1] = floor.mass();
      masses[3 * i + 2] = floor.polarInertia();
    }
    return masses;
  }

  private double[] influence(Axis axis) {
    return IntStream.range(0, 3 * floors).mapToDouble(i -> i % 3 == axis.index() ? 1 : 0).toArray();
  }
}
