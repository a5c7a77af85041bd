package tbdy.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import tbdy.audit.Analysis;
import tbdy.common.Text;
import tbdy.report.Styles.Look;

/** The forces in every column, wall and beam. */
final class ForceSheets {
  private static final String FORMAT = "0.0";
  private static final Object[] WHERE = {Text.of("Eleman", "Member"), Text.of("Kat", "Storey")};

  private ForceSheets() {}

  static void write(Workbook book) {
    Analysis analysis = book.result.analysis();
    if (!analysis.members().isEmpty()) {
      members(book, analysis.members());
    }
    if (!analysis.beams().isEmpty()) {
      beams(book, analysis.beams());
    }
  }

  private static void members(Workbook book, List<Analysis.MemberResult> members) {
    SheetWriter out =
        book.sheet(
            Text.of("Kolon-perde kuvvetleri", "Column and wall forces"),
            true,
            11,
            11,
            9,
            9,
            9,
            9,
            9,
            9,
            9,
            9,
            9,
            9,
            9,
            9,
            9,
            9);
    out.line(
        Text.of(
            "kN ve kNm; basınç pozitiftir. G, Q, Ex ve Ey eleman tabanındadır; Ex ve Ey,"
                + " dışmerkezlik durumlarının en büyüğüdür. Zarf, depremli birleşimlerin yerel"
                + " eksenlerdeki uç değerleridir; kesmede deprem payı D ile çarpılmıştır ve Mx, Vx"
                + " ile birlikte oluşan momenttir.",
            "kN and kNm; compression is positive. G, Q, Ex and Ey are at the foot, and Ex and Ey"
                + " the greatest over the eccentricities. The envelope is of the seismic"
                + " combinations, in local axes; its shear has the earthquake's part times D, and"
                + " Mx is the moment that goes with Vx."),
        Look.NOTE);
    out.row()
        .headers(WHERE)
        .headers("G: N", "Q: N", "Ex: N", "Ex: V", "Ex: M", "Ey: N", "Ey: V", "Ey: M");
    Stream.of("Nmax", "Nmin", "Vx", "Vy", "Mx", "My")
        .forEach(name -> out.headers(Text.of("Zarf\n%s", "Envelope\n%s", name)));
    int header = out.freezeHeader();
    for (Analysis.MemberResult member : members) {
      numbers(out.row().cells(member.id(), member.storey()), member.dead(), member.live());
      member.quake().values().forEach(f -> numbers(out, f.axial(), f.shear(), f.moment()));
      Analysis.Envelope e = member.design();
      if (e != null) {
        numbers(
            out,
            e.mostCompression(),
            e.leastCompression(),
            e.shearX(),
            e.shearY(),
            e.momentX(),
            e.momentY());
      }
    }
    out.filterFrom(header);
  }

  private static void beams(Workbook book, List<Analysis.BeamResult> beams) {
    SheetWriter out =
        book.sheet(Text.of("Kiriş kuvvetleri", "Beam forces"), false, 13, 13, 13, 15, 15, 15, 15);
    out.line(
        Text.of(
            "Depremli birleşimlerin zarfı. Mesnet momentleri mesnet yüzündedir ve üstte çekme"
                + " pozitiftir; kesmede deprem payı D ile çarpılmıştır.",
            "The envelope of the seismic combinations. Hogging moments are at the faces of the"
                + " supports; the shear has the earthquake's part times D."),
        Look.NOTE);
    out.row()
        .headers(WHERE)
        .headers(
            Text.of("Net açıklık (m)", "Clear span (m)"),
            Text.of("Baş mesnet momenti (kNm)", "Hogging at start (kNm)"),
            Text.of("En büyük pozitif moment (kNm)", "Greatest sagging (kNm)"),
            Text.of("Son mesnet momenti (kNm)", "Hogging at end (kNm)"),
            Text.of("Kesme (kN)", "Shear (kN)"));
    int header = out.freezeHeader();
    beams.forEach(
        b ->
            numbers(
                out.row().cells(b.id(), b.storey()).number(b.clearLength(), "0.00"),
                b.hoggingStart(),
                b.sagging(),
                b.hoggingEnd(),
                b.shear()));
    out.filterFrom(header);
  }

  private static void numbers(SheetWriter out, double... values) {
    Arrays.stream(values).forEach(value -> out.number(value, FORMAT));
  }
}
