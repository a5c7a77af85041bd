package tbdy.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import tbdy.building.Point;
import tbdy.fem.Loads;
import tbdy.fem.MechanismException;
import tbdy.fem.MeshNode;
import tbdy.fem.Solution;
import tbdy.fem.Solver;

/** The building as finite elements, factorised, with its gravity cases and floor masses. */
public final class Model {
  public static final double GRAVITY = 9.81;

  /**
   * What a floor's diaphragm carries.
   *
   * @param mass t
   * @param polarInertia t·m², about the centre
   */
  public record FloorMass(double mass, Point centre, double polarInertia) {}

  final Mesh mesh;
  final List<MeshNode> masters = new ArrayList<>();
  private final Layout layout;
  private final Solver solver;
  private final List<FloorMass> masses = new ArrayList<>();
  private final Map<Action, Solution> gravityCases = new EnumMap<>(Action.class);

  public Model(Layout layout, Settings settings) {
    this.layout = layout;
    mesh = new Mesh(layout, settings);
    Gravity gravity = new Gravity(layout, mesh, settings);
    for (int i = 0; i < layout.levels().size(); i++) {
      AreaMoments mass = gravity.weights.get(i).times(1 / GRAVITY);
      masses.add(new FloorMass(mass.amount(), mass.centre(), mass.xx() + mass.yy()));
      masters.add(
          mesh.structure.diaphragm(
              mesh.inSpace(mass.centre(), i),
              layout.levels().get(i).tied.stream().map(mesh::node).toList()));
    }
    try {
      solver = new Solver(mesh.structure);
    } catch (MechanismException e) {
      throw mesh.explain(e);
    }
    for (Action action : Action.values()) {
      gravityCases.put(action, solve(gravity.of(action)));
    }
  }

  public Layout layout() {
    return layout;
  }

  public List<FloorMass> masses() {
    return masses;
  }

  public Span.Flange flange(Span span) {
    return mesh.sections.flange(span, layout.levels().get(span.storey()));
  }

  /** Slabs are only loads and diaphragms here. */
  public boolean slabsBend() {
    return false;
  }

  public int equations() {
    return solver.equations();
  }

  public Response under(Action action) {
    return new Response(
        this,
        List.of(requireNonNull(gravityCases.get(action))),
        List.of(new double[3 * masses.size()]),
        true);
  }

  Solution solve(Loads loads) {
    try {
      return solver.solve(loads);
    } catch (MechanismException e) {
      throw mesh.explain(e);
    }
  }
}
