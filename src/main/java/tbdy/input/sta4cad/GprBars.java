package tbdy.input.sta4cad;

import static tbdy.input.sta4cad.Tree.fields;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tbdy.building.BarSet;
import tbdy.building.Point;
import tbdy.building.Segment;
import tbdy.common.Node;
import tbdy.input.sta4cad.GprReport.Entry;

/** Turns the report's shorthand into the types of a building file, one for each member. */
final class GprBars {
  /**
   * Hoops as 2×ø8/20/9: how many, their diameter, then one spacing or the middle's and the ends',
   * in cm.
   */
  private static final String HOOPS = "(\\d)?×?ø(\\d\\d?)/(\\d\\d?)(?:/(\\d\\d?))?\\(etriye\\)";

  private static final String COLUMN_OPTIONS = "KOLON-PERDE BETONARME OPSIYONLARI";

  /** The ends of two beams this near each other, in m, are on one support. */
  private static final double SUPPORT = 0.6;

  /** Bars pass a kink of up to 30°; this is its cosine. */
  private static final double IN_LINE = 0.866;

  /**
   * A beam of the model, with its sides in cm. The report's left end of one that runs down the plan
   * is its last.
   */
  record Beam(
      String id, String storey, Segment axis, boolean runsDown, double width, double depth) {
    Segment leftToRight() {
      return runsDown ? new Segment(axis.to(), axis.from()) : axis;
    }

    /**
     * Whether the other lies in line with this and starts across the support at one of this one's
     * ends.
     */
    boolean continuesInto(Point support, Beam other, Point otherEnd) {
      Point out = support.minus(axis.atFraction(0.5)).unit();
      return storey.equals(other.storey)
          && out.dot(other.axis.atFraction(0.5).minus(otherEnd).unit()) > IN_LINE
          && support.distance(otherEnd) < SUPPORT
          && Math.abs(out.cross(otherEnd.minus(support))) < width / 200;
    }

    /** Its pieces share this. */
    String name() {
      return id.replaceFirst("/\\d+$", "");
    }
  }

  private final GprReport report;
  private final St4Notes notes;
  private final Object hook;
  private final Object beamCover;
  private final Object columnCover;

  GprBars(GprReport report, St4Notes notes) {
    this.report = report;
    this.notes = notes;
    hook = report.option(COLUMN_OPTIONS, "etriye kanca").map(Object.class::cast).orElse("");
    beamCover = cover("KIRIS BETONARME OPSIYONLARI");
    columnCover = cover(COLUMN_OPTIONS);
  }

  /** The report's grade of that strength, such as B420C; the model gives the strength alone. */
  Optional<String> grade(long strength) {
    return report.grade().filter(grade -> grade.startsWith("B" + strength));
  }

  private Object cover(String heading) {
    return report.option(heading, "Etriye paspayı").<Object>map(cm -> 10 * cm).orElse("");
  }

  /** The member's entry, if it is there with the model's sizes. */
  private Optional<Entry> sized(
      Optional<Entry> found, String firstKey, double first, String secondKey, double second) {
    notes.count(St4Notes.NO_BARS, found.isEmpty());
    return found.filter(
        entry ->
            !notes.count(
                St4Notes.OTHER_REVISION,
                !gives(entry, firstKey, first) || !gives(entry, secondKey, second)));
  }

  private static boolean gives(Entry entry, String key, double cm) {
    return entry
        .find("¡" + key + "=(\\d{1,4})")
        .filter(size -> Math.abs(whole(size, 1) - cm) < 1)
        .isPresent();
  }

  private static int whole(MatchResult match, int group) {
    return Integer.parseInt(match.group(group));
  }

  /** The sides are in cm. Empty for a wall, and for bars of two sizes. */
  Optional<Node> column(String id, double x, double y) {
    return sized(report.member(id).stream().findFirst(), "Bx", x, "By", y)
        .flatMap(
            entry -> {
              Optional<MatchResult> bars =
                  entry.find("2×(\\d\\d?)ø(\\d\\d)\\+2×(\\d\\d?)ø\\2\\(govde\\)");
              Optional<MatchResult> hoops = entry.find(HOOPS);
              if (notes.count(St4Notes.NO_BARS, bars.isEmpty() || hoops.isEmpty())) {
                return Optional.empty();
              }
              int count = 2 * (whole(bars.get(), 1) + whole(bars.get(), 3));
              // More legs than bars to grip means a diagonal hoop, which the building file cannot
              // describe.
              Optional<MatchResult> legs =
                  report.member(id).stream()
                      .flatMap(other -> other.find("X/Y kol:(\\d\\d?)/(\\d\\d?)").stream())
                      .findFirst()
                      .filter(both -> whole(both, 1) + whole(both, 2) <= count / 2 + 2);
              return Optional.of(
                  fields(
                      entry.place(),
                      "size",
                      List.of(10 * x, 10 * y),
                      "cover",
                      columnCover,
                      "bars",
                      fields(entry.place(), "diameter", bars.get().group(2), "count", count),
                      "hoops",
                      hoops(
                          entry,
                          hoops.get(),
                          "legsX",
                          legs.map(l -> l.group(1)).orElse(""),
                          "legsY",
                          legs.map(l -> l.group(2)).orElse(""))));
            });
  }

  Optional<Node> beam(Beam beam, List<Beam> all) {
    return sized(entry(beam, all), "B", beam.width(), "D", beam.depth())
        .flatMap(
            entry -> {
              Optional<MatchResult> hoops = entry.find(HOOPS);
              if (notes.count(
                  St4Notes.NO_BARS,
                  hoops.isEmpty() || entry.bars("mon.").isEmpty() || entry.bars("düz").isEmpty())) {
                return Optional.empty();
              }
              notes.count(St4Notes.SUPPORT_BARS, true);
              return Optional.of(
                  fields(
                      entry.place(),
                      "size",
                      List.of(10 * beam.width(), 10 * beam.depth()),
                      "cover",
                      beamCover,
                      "top",
                      face(beam, all, entry, "mon.", "üst"),
                      "bottom",
                      face(beam, all, entry, "düz", "alt"),
                      "web",
                      entry.bars("göv."),
                      "stirrups",
                      hoops(
                          entry,
                          hoops.get(),
                          "legs",
                          hoops.get().group(1) == null ? 2 : 2 * whole(hoops.get(), 1))));
            });
  }

  private Optional<Entry> entry(Beam beam, List<Beam> all) {
    List<Beam> pieces = all.stream().filter(other -> other.name().equals(beam.name())).toList();
    List<Entry> entries = report.member(beam.name());
    return entries.size() == pieces.size()
        ? Optional.of(entries.get(pieces.indexOf(beam)))
        : Optional.empty();
  }

  private Node hoops(Entry entry, MatchResult hoops, Object... legs) {
    List<Object> all =
        new ArrayList<>(
            List.of(
                "diameter",
                hoops.group(2),
                "hook",
                hook,
                "midSpacing",
                10 * whole(hoops, 3),
                "endSpacing",
                10 * whole(hoops, hoops.group(4) == null ? 3 : 4)));
    all.addAll(List.of(legs));
    return fields(entry.place(), all.toArray());
  }

  private Node face(Beam beam, List<Beam> all, Entry entry, String through, String side) {
    String own = entry.bars(through);
    return fields(
        entry.place(),
        "start",
        join(own, added(beam, all, beam.axis().from(), side)),
        "span",
        own,
        "end",
        join(own, added(beam, all, beam.axis().to(), side)));
  }

  /** Added bars cross their support, and the report lists them under the beam on one side of it. */
  private String added(Beam beam, List<Beam> all, Point support, String side) {
    return all.stream()
        .filter(other -> side.equals("üst") || other.depth() == beam.depth())
        .flatMap(
            other ->
                Stream.of("sol", "sağ")
                    .filter(
                        end -> {
                          Point at =
                              end.equals("sol")
                                  ? other.leftToRight().from()
                                  : other.leftToRight().to();
                          return other.equals(beam)
                              ? at.equals(support)
                              : beam.continuesInto(support, other, at);
                        })
                    .flatMap(
                        end ->
                            entry(other, all).stream()
                                .map(entry -> entry.bars(end + " " + side + " ila."))))
        .max(Comparator.comparingDouble(bars -> BarSet.parse(bars).area()))
        .orElse("");
  }

  private static String join(String... groups) {
    return Stream.of(groups).filter(group -> !group.isEmpty()).collect(Collectors.joining("+"));
  }
}
