package tbdy.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import tbdy.audit.WallSizing;
import tbdy.audit.WallSizing.Brief;
import tbdy.audit.WallSizing.Need;
import tbdy.common.Language;
import tbdy.common.Numbers;
import tbdy.common.Text;
import tbdy.report.LineCharts.Series;
import tbdy.report.Styles.Look;

/** The answer of {@code size-walls}, in words and as a chart. */
public final class SizingReport {
  private static final Text TITLE = Text.of("Perde boyutları", "Wall sizes");

  private SizingReport() {}

  public static List<Text> lines(Brief brief, List<Need> needs) {
    Need need = needs.get(brief.storeys() - 1);
    List<Text> lines = new ArrayList<>();
    lines.add(
        Text.of(
            "%s kat × %s m², %s; her doğrultuda %s mm kalınlıkta %s perde, C%s. Taban kesme kuvveti"
                + " %s kN.",
            "%s storeys of %s m² on %s, with %5$s walls of %4$s mm each way in C%6$s. The base"
                + " shear is %7$s kN.",
            brief.storeys(),
            brief.floorArea(),
            site(brief.site()),
            brief.thickness(),
            brief.walls(),
            brief.fck(),
            Math.round(need.baseShear())));
    lines.add(
        Text.of(
            "Bir perdenin boyu: öteleme için %s m, uç donatısı için %s m, tarafsız eksen için %s m,"
                + " kesme için %s m.",
            "A wall's length: %s m for drift, %s m for end-zone steel, %s m for the neutral axis,"
                + " %s m for shear.",
            up(need.drift()),
            up(need.steel()),
            up(need.axis()),
            up(need.shear())));
    lines.add(
        Text.of(
            "Her perde %s m olmalıdır: her doğrultuda %s m², kat alanının %%%s kadarı.",
            "Each wall needs %s m: %s m² each way, or %s%% of a floor.",
            up(need.length()),
            up(need.area()),
            up(100 * need.area() / brief.floorArea())));
    if (!Numbers.atMost(need.thickness(), brief.thickness())) {
      lines.add(
          Text.of(
              "Perdeler çok ince: en az %s mm gerekir.",
              "The walls are too thin: they need %s mm.", Math.ceil(need.thickness())));
    }
    lines.add(
        Text.of(
            "Bu bir tezin yöntemiyle ön boyutlandırmadır; yönetmeliğe uygunluk kararı değildir.",
            "This is a first sizing by a thesis's method, and no verdict under the code."));
    return lines;
  }

  private static Text site(WallSizing.Site site) {
    return site.zone() != null
        ? Text.of("%s. bölge, %s", "zone %s, %s", site.zone(), site.soil())
        : Text.of(
            "%s (Ss = %s, S1 = %s)",
            "%s (Ss = %s, S1 = %s)",
            site.soil(),
            requireNonNull(site.mapShort()),
            requireNonNull(site.mapLong()));
  }

  private static double up(double value) {
    return Math.ceil(100 * value - 1e-6) / 100;
  }

  public static void write(Brief brief, List<Need> needs, Language language, OutputStream stream)
      throws IOException {
    Function<ToDoubleFunction<Need>, List<Double>> of =
        value -> needs.stream().mapToDouble(value).boxed().toList();
    try (Book book = new Book(language, TITLE.in(language), "", "")) {
      SheetWriter out = book.sheet(TITLE, false, 12, 12, 12, 12, 12, 12, 12, 12);
      lines(brief, needs).forEach(line -> out.line(line, Look.NOTE));
      int top = out.nextRow() + 1;
      IntStream.rangeClosed(0, LineCharts.ROWS).forEach(i -> out.row());
      new LineCharts(out, language)
          .plot(
              top,
              Text.of("Bir perde için gereken boy", "The length that a wall needs"),
              Text.of("Boy (m)", "Length (m)"),
              false,
              new Series(Text.of("Kat sayısı", "Storeys"), of.apply(Need::storeys)),
              List.of(
                  new Series(Text.of("Öteleme", "Drift"), of.apply(Need::drift)),
                  new Series(Text.of("Uç donatısı", "End steel"), of.apply(Need::steel)),
                  new Series(Text.of("Tarafsız eksen", "Neutral axis"), of.apply(Need::axis)),
                  new Series(Text.of("Kesme", "Shear"), of.apply(Need::shear))));
      book.book.write(stream);
    }
  }
}
