package tbdy.audit.concrete;

import static java.util.Objects.requireNonNullElse;
import static tbdy.facts.About.BUILDING;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import tbdy.building.Building;
import tbdy.building.MemberType;
import tbdy.building.Notation;
import tbdy.engine.Session;
import tbdy.facts.Input;
import tbdy.section.Laws;

/** The materials of each type, with the laws that the rules give them. */
final class Materials {
  private final Building building;
  private final Session session;
  private final Map<List<Double>, Laws> laws = new ConcurrentHashMap<>();
  private final Map<String, Double> grades = new ConcurrentHashMap<>();

  Materials(Building building, Session session) {
    this.building = building;
    this.session = session;
  }

  /** Whether the building came from a design program. */
  boolean imported() {
    return building.submitted() != null;
  }

  double fck(MemberType type) {
    return grades.computeIfAbsent(
        requireNonNullElse(type.concrete(), building.materials().concrete()),
        grade -> building.fck(type));
  }

  /** "" where the file gives none. */
  String grade(MemberType type) {
    return requireNonNullElse(type.rebar(), requireNonNullElse(building.materials().rebar(), ""));
  }

  Input fyk(MemberType type) {
    return new Input(
        "materials.rebar",
        grade(type).isEmpty()
            ? null
            : grades.computeIfAbsent(grade(type), Notation.REBAR::firstNumber));
  }

  double cover(MemberType type) {
    return Inputs.need(
        type.cover() != null ? type.cover() : building.materials().cover(), "materials.cover");
  }

  /** The least clear distance between bars. */
  double clearGap(double diameter) {
    return session.call("clearGap", BUILDING, diameter);
  }

  Laws laws(MemberType type) {
    double fck = fck(type);
    double fyk = fyk(type).value();
    return laws.computeIfAbsent(
        List.of(fck, fyk),
        key ->
            new Laws(
                session.call("k3", BUILDING, fck) * session.call("fcd", BUILDING, fck),
                session.call("k1", BUILDING, fck),
                session.call("epsilon_cu", BUILDING, fck),
                session.call("fyd", BUILDING, fyk),
                session.number("Es", BUILDING)));
  }
}
