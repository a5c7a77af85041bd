package tbdy.report;

import java.util.List;
import tbdy.common.Text;
import tbdy.report.Styles.Look;

/** What the result assumes: the model, the import, and how unclear clauses were read. */
final class AssumptionsSheet {
  private AssumptionsSheet() {}

  static void write(Workbook book) {
    SheetWriter out = book.sheet(Text.of("Kabuller", "Assumptions"), false, 10, 88);
    out.line(Text.of("Modelleme kabulleri", "Modelling assumptions"), Look.HEADING);
    List<Text> assumptions = book.result.assumptions();
    for (int i = 0; i < assumptions.size(); i++) {
      out.row().cell(i + 1, Look.CENTRED).cells(assumptions.get(i));
    }
    if (!book.result.importNotes().isEmpty()) {
      out.heading(
          Text.of(
              "İçe aktarmada atlanan ya da yaklaşık alınanlar",
              "Skipped or approximated in the import"));
      out.row().headers(Text.of("Adet", "Count"), Text.of("Konu", "What"));
      book.result
          .importNotes()
          .forEach(
              note ->
                  out.row()
                      .cell(note.count(), Look.CENTRED)
                      .cells(
                          new Text(note.tr(), note.en())
                              .then(
                                  note.affectsVerdict()
                                      ? Text.of(
                                          "Sonucu değiştirebilir.",
                                          "This could change the verdict.")
                                      : Text.EMPTY)));
    }
    out.heading(
        Text.of(
            "Yönetmeliğin bu sonuçta kullanılan yorumları",
            "Readings of the code that this result rests on"));
    out.row().headers(Text.of("Madde", "Clause"), Text.of("Yorum", "Reading"));
    book.judgement.fired().stream()
        .filter(rule -> !rule.reading().equals(Text.EMPTY))
        .forEach(rule -> out.row().cells(rule.home(), rule.reading()));
    out.heading(Text.of("Formüllerin okunuşu", "Reading the formulas"));
    out.line(
        Text.of(
            "Her formül önce simgelerle, sonra sayılarla yazılır; ondalık ayracı noktadır. Simgeler"
                + " yönetmeliğinkilerdir ya da kendi bulgularında tanımlanır. SDS[DD2], DD-2"
                + " düzeyinin SDS değeridir. Sondaki köşeli parantez, formülün hangi dalının neden"
                + " seçildiğini gösterir. Koşullarda 1 doğru, 0 yanlış; ∧ 've', ∨ 'ya da' demektir."
                + " Belirtilmedikçe birimler kN, m, t ve s'dir.",
            "Each formula is written in symbols and then in numbers. The symbols are the code's, or"
                + " are defined in a finding of their own. SDS[DD2] is the SDS of level DD-2."
                + " Square brackets at the end show which branch of a formula was taken, and why."
                + " In a condition 1 is true and 0 false; ∧ is 'and' and ∨ is 'or'. Units are kN,"
                + " m, t and s unless stated."),
        Look.NOTE);
  }
}
