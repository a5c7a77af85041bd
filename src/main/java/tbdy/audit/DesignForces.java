package tbdy.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tbdy.analysis.Effects;
import tbdy.analysis.LoadCases;
import tbdy.analysis.Model;
import tbdy.analysis.Span;
import tbdy.analysis.Upright;
import tbdy.building.Axis;
import tbdy.building.Building;
import tbdy.building.ColumnType;
import tbdy.building.Members;
import tbdy.building.Segment;
import tbdy.engine.Session;
import tbdy.facts.About;
import tbdy.facts.Column;
import tbdy.facts.Input;
import tbdy.fem.SectionForces;

/** Each member's envelope over the seismic load combinations. */
final class DesignForces {
  /** The clear length of a span is read at the ends of this many equal parts. */
  private static final int PARTS = 12;

  final Map<Upright, Analysis.Envelope> envelopes = new LinkedHashMap<>();
  final List<Analysis.BeamResult> beams = new ArrayList<>();
  private final Building building;

  DesignForces(Model model, Map<Axis, Earthquake> earthquakes, Session session) {
    building = model.layout().building();
    Combiner combiner = new Combiner(session);
    LoadCases cases =
        new LoadCases(model, earthquakes.values().stream().map(Earthquake::design).toList());
    for (Upright upright : model.layout().uprights()) {
      double k =
          session.number(
              "k_sq",
              new About(upright.member().id(), ShapeFacts.name(building, upright.storey()), ""));
      List<Effects> ends =
          cases.along(upright, 0, building.storeys().get(upright.storey()).height());
      envelopes.put(
          upright,
          new Analysis.Envelope(
              combiner.greatest(ends.get(0), f -> -f.n(), k, false),
                  -combiner.greatest(ends.get(1), SectionForces::n, k, false),
              combiner.magnitude(ends, SectionForces::vy, k, true),
                  combiner.magnitude(ends, SectionForces::vz, k, true),
              combiner.magnitude(ends, SectionForces::mz, k, false),
                  combiner.magnitude(ends, SectionForces::my, k, false)));
    }
    for (Span span : model.layout().spans()) {
      Segment clear = span.clear();
      List<Effects> sections =
          cases.along(
              span,
              IntStream.rangeClosed(0, PARTS)
                  .mapToDouble(i -> span.line().station(clear.atFraction((double) i / PARTS)))
                  .toArray());
      beams.add(
          new Analysis.BeamResult(
              span.id(),
              ShapeFacts.name(building, span.storey()),
              clear.length(),
              combiner.greatest(sections.get(0), SectionForces::my, 1, false),
              sections.stream()
                  .mapToDouble(e -> combiner.greatest(e, f -> -f.my(), 1, false))
                  .max()
                  .orElseThrow(),
              combiner.greatest(sections.get(PARTS), SectionForces::my, 1, false),
              combiner.magnitude(sections, SectionForces::vz, 1, true)));
    }
  }

  List<Object> facts() {
    List<Object> facts = new ArrayList<>();
    envelopes.forEach(
        (upright, envelope) -> {
          if (!upright.isWall()) {
            ColumnType.Bars bars = upright.type() instanceof ColumnType type ? type.bars() : null;
            String field =
                upright.member() instanceof Members.Column column
                    ? "columnTypes." + column.type() + ".bars"
                    : "columns";
            Input steel =
                new Input(
                    field,
                    bars == null
                        ? null
                        : bars.total() * Math.PI * bars.diameter() * bars.diameter() / 4);
            facts.add(
                new Column(
                    upright.member().id(),
                    ShapeFacts.name(building, upright.storey()),
                    1e6 * upright.section().area(),
                    steel,
                    building.fck(upright.type()),
                    envelope.mostCompression()));
          }
        });
    return facts;
  }
}
