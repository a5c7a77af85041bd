package tbdy.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tbdy.Fixtures;
import tbdy.audit.Result;
import tbdy.common.Language;
import tbdy.common.SourceFile;
import tbdy.engine.Finding;
import tbdy.engine.Status;

class WorkbookTest {
  private static final Result FAULTY = Fixtures.check("fixtures/faulty.yaml");

  private static XSSFWorkbook open(Result result, Language language) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Workbook.write(result, language, bytes);
    return new XSSFWorkbook(new ByteArrayInputStream(bytes.toByteArray()));
  }

  private static List<String> texts(XSSFSheet sheet) {
    List<String> texts = new ArrayList<>();
    sheet.forEach(row -> row.forEach(cell -> texts.add(cell.toString())));
    return texts;
  }

  @Test
  void matrixRowsLinkToTheirFindingsAndHoldNumbers() throws IOException {
    try (XSSFWorkbook book = open(FAULTY, Language.EN)) {
      Map<String, Row> rows = new HashMap<>();
      for (Row row : book.getSheet("Matrix")) {
        Cell clause = row.getCell(0);
        if (clause.getHyperlink() != null) {
          int target =
              Integer.parseInt(clause.getHyperlink().getAddress().replace("'Findings'!A", ""));
          assertThat(book.getSheet("Findings").getRow(target - 1).getCell(0).toString())
              .isEqualTo(clause.toString());
          assertThat(rows.put(clause.toString(), row)).isNull();
        }
      }
      assertThat(rows)
          .containsOnlyKeys(
              FAULTY.judgement().findings().stream().map(Finding::clause).distinct().toList());
      Row height = rows.get("4.3.1");
      assertThat(height.getCell(2).toString()).contains("FAIL");
      assertThat(Stream.of(7, 8, 10).map(i -> height.getCell(i).getNumericCellValue()))
          .containsExactly(6.0, 7.0, 7.0 / 6);
    }
  }

  @Test
  void everySheetPrintsOnA4AndTablesKeepTheirHeaders() throws IOException {
    try (XSSFWorkbook book = open(FAULTY, Language.TR)) {
      book.forEach(
          sheet ->
              assertThat(sheet.getPrintSetup().getPaperSize()).isEqualTo(PrintSetup.A4_PAPERSIZE));
      for (String name : List.of("Matris", "Bulgular")) {
        XSSFSheet sheet = book.getSheet(name);
        assertThat(sheet.getPaneInformation().isFreezePane()).isTrue();
        assertThat(sheet.getRepeatingRows()).isNotNull();
        assertThat(sheet.getCTWorksheet().isSetAutoFilter()).isTrue();
      }
      assertThat(book.getSheet("Grafikler").getDrawingPatriarch().getCharts()).hasSize(2);
      assertThat(texts(book.getSheet("Kapak")))
          .contains(
              "Köşe Apartmanı",
              "UYGUN DEĞİL",
              Fixtures.RULES.sha256(),
              SourceFile.sha256(Files.readAllBytes(Path.of("fixtures/faulty.yaml"))));
    }
  }

  @Test
  void findingsRunOnToMoreSheetsAndTheLinksFollow() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Workbook.write(FAULTY, Language.EN, bytes, 1000);
    try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(bytes.toByteArray()))) {
      int all = FAULTY.judgement().findings().size();
      assertThat(book.getSheet("Findings " + (all / 999 + 1)).getLastRowNum()).isEqualTo(all % 999);
      XSSFSheet matrix = book.getSheet("Matrix");
      Cell last = matrix.getRow(matrix.getLastRowNum()).getCell(0);
      String[] target = last.getHyperlink().getAddress().substring(1).split("'!A");
      assertThat(book.getSheet(target[0]).getRow(Integer.parseInt(target[1]) - 1).getCell(0))
          .hasToString(last.toString());
    }
  }

  @Test
  void everyFailingMemberIsInTheCorrectionsAndOnAPlan() throws IOException {
    try (XSSFWorkbook book = open(FAULTY, Language.EN)) {
      List<Finding> failures =
          Fixtures.findings(FAULTY, Status.FAIL).stream().filter(f -> !f.isAdopted()).toList();
      assertThat(String.join("\n", texts(book.getSheet("Corrections"))))
          .contains(failures.stream().flatMap(f -> Stream.of(f.clause(), f.subject())).toList());
      Finding column =
          failures.stream().filter(f -> f.clause().startsWith("7.3")).findFirst().orElseThrow();
      assertThat(book.getSheet("Plans").getDrawingPatriarch().getCTDrawing().xmlText())
          .contains(">×" + column.subject() + "<");
      assertThat(texts(book.getSheet("Member by clause")))
          .contains(column.subject(), column.clause());
    }
  }

  @Test
  void textFromAModelStaysTextEvenWhenTheCheckHalts(@TempDir Path folder) throws IOException {
    Result result =
        Fixtures.check(
            folder,
            Fixtures.HEAD + Fixtures.ONE_STOREY + Fixtures.BAY,
            "use: null\nproject: {name: '=1+1 <b>'}");
    try (XSSFWorkbook book = open(result, Language.EN)) {
      assertThat(texts(book.getSheet("Cover"))).contains("=1+1 <b>");
      book.getSheet("Cover")
          .forEach(
              row ->
                  row.forEach(
                      cell -> assertThat(cell.getCellType()).isNotEqualTo(CellType.FORMULA)));
    }
    assertThat(Page.of(result, Language.EN)).contains("=1+1 &lt;b&gt;").doesNotContain("1 <b>");
  }
}
