package tbdy.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tbdy.Fixtures;
import tbdy.building.BeamType;
import tbdy.building.Building;
import tbdy.building.ColumnType;
import tbdy.common.BadInputException;
import tbdy.common.Language;
import tbdy.common.Numbers;
import tbdy.input.file.Glossary;
import tbdy.input.file.Schema;
import tbdy.input.sheet.BlankSchedule;
import tbdy.input.sheet.BuildingBook;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class SheetsTest {
  private static final Path SOUND = Path.of("fixtures/sound.yaml");
  private static final String BARE =
      Fixtures.HEAD
          + Fixtures.TWO_STOREYS
          + Fixtures.BAY
          + "walls: [{id: P1, path: [[2, 0], [4, 0]], type: P}]\n";

  @TempDir Path folder;

  private static Building read(Path file, Path... with) {
    return Submission.read(file, List.of(with), Fixtures.RULES.vocabulary()).building();
  }

  private Path book(Building building, Language language) throws IOException {
    try (OutputStream out = Files.newOutputStream(folder.resolve("b.xlsx"))) {
      BuildingBook.write(building, Fixtures.RULES.vocabulary(), language, out);
    }
    return folder.resolve("b.xlsx");
  }

  private Path edited(Path file, Consumer<XSSFWorkbook> edit) throws IOException {
    try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
        OutputStream out = Files.newOutputStream(folder.resolve("e.xlsx"))) {
      edit.accept(book);
      book.write(out);
    }
    return folder.resolve("e.xlsx");
  }

  private Building bare() {
    return read(Fixtures.write(folder, "m.yaml", BARE));
  }

  private Building with(String csv) {
    return read(Fixtures.write(folder, "m.yaml", BARE), Fixtures.write(folder, "bars.csv", csv));
  }

  private static ColumnType column(Building building, String id, String storey) {
    return building.typeOf(
        building.columns().stream()
            .filter(c -> c.id().equals(id) && c.isIn(storey))
            .findFirst()
            .orElseThrow());
  }

  @ParameterizedTest
  @MethodSource("tbdy.input.BuildingFileTest#fixtures")
  void everyFixtureComesBackFromAWorkbook(Path file) throws IOException {
    Building building = read(file);
    assertThat(read(book(building, file.toString().length() % 2 == 0 ? Language.TR : Language.EN)))
        .isEqualTo(building);
  }

  @ParameterizedTest
  @EnumSource
  void awkwardValuesComeBack(Language language) throws IOException {
    Building building =
        read(
            Fixtures.write(folder, "m.yaml", BARE.replace("K1, height", "'a; b', height")),
            Fixtures.write(
                folder,
                "w.yaml",
                """
                project: {name: '=1+1', 'ruhsat no.': '007', Ada: x}
                columns: [{id: S1, support: {}, storeys: ['a; b']}, {id: '7.10', at: [1.125, -2.25], type: S}]
                wallTypes: {P: {web: {vertical: Ø12/50}}}
                walls: [{id: P1, openings: [{at: 1, width: 0.5, height: 1}]}]
                slabs: [{id: D, openings: [[[1, 1], [2, 1], [2, 2]], [[3, 1], [4, 1], [4, 2]]]}]
                declared: {irregularities: [], weight: 1.234, R: 7}
                neighbours: [{name: N, direction: x, gap: 60, height: 5, sameFloorLevels: false, displacements: {Z: 1.125}}]
                review: [{clause: 4.5.8.1, decision: reject, note: '[see] drawings'}]
                """));
    assertThat(read(book(building, language))).isEqualTo(building);
  }

  @Test
  void aWorkbookAsPeopleSaveItGivesTheSameBuilding() throws IOException {
    Building sound = read(SOUND);
    Locale turkish = Locale.forLanguageTag("tr");
    assertThat(
            read(
                edited(
                    book(sound, Language.TR),
                    book -> {
                      for (Sheet sheet : book) {
                        if (sheet.getSheetName().startsWith("#")) {
                          continue;
                        }
                        sheet
                            .getRow(1)
                            .forEach(
                                cell ->
                                    cell.setCellValue(
                                        " "
                                            + cell.getStringCellValue().toUpperCase(turkish)
                                            + "\u00A0"));
                        sheet.forEach(
                            row ->
                                row.forEach(
                                    cell -> {
                                      if (cell.getCellType() == CellType.NUMERIC) {
                                        cell.setCellValue(
                                            Numbers.show(cell.getNumericCellValue(), 9)
                                                .replace('.', ','));
                                      } else {
                                        cell.setCellValue(
                                            cell.getStringCellValue()
                                                .replace("Ø", " Fİ ")
                                                .replace("konut", "KONUT")
                                                .replace("bitişik", "BİTİŞİK"));
                                      }
                                    }));
                        sheet.shiftRows(1, sheet.getLastRowNum(), 3);
                        sheet.createRow(2).createCell(1).setCellValue("ÖRNEK İNŞAAT A.Ş.");
                      }
                      book.setSheetName(book.getSheetIndex("Kirişler"), "KİRİŞLER");
                    })))
        .isEqualTo(sound);
  }

  @Test
  void aHeadersUnitIsHonoured() throws IOException {
    assertThat(
            read(
                edited(
                    book(bare(), Language.EN),
                    book -> {
                      book.getSheet("Wall types")
                          .getRow(1)
                          .getCell(1)
                          .setCellValue("Thickness [cm]");
                      book.getSheet("Wall types").getRow(2).getCell(1).setCellValue(25);
                    })))
        .isEqualTo(bare());
  }

  static Stream<Arguments> spoiled() {
    return Stream.of(
        Arguments.of(
            (Consumer<XSSFWorkbook>) b -> b.setSheetName(b.getSheetIndex("Slabs"), "Slbs"),
            "Did you mean 'Slabs'?"),
        Arguments.of(
            (Consumer<XSSFWorkbook>)
                b -> b.getSheet("Storeys").getRow(1).getCell(1).setCellValue("heigt"),
            "[Storeys]:2: The header 'heigt'"),
        Arguments.of(
            (Consumer<XSSFWorkbook>)
                b -> b.getSheet("Storeys").getRow(3).getCell(1).setCellValue(300),
            "[Storeys]:4: storeys[K1].height: 300 looks like cm"),
        Arguments.of(
            (Consumer<XSSFWorkbook>)
                b -> b.getSheet("Storeys").getRow(3).createCell(1).setCellFormula("1+2"),
            "formula in this cell has no value"),
        Arguments.of(
            (Consumer<XSSFWorkbook>)
                b -> b.getSheet("Slabs").getRow(1).getCell(5).setCellValue("dead (t/m²)"),
            "must be kN/m²"),
        Arguments.of(
            (Consumer<XSSFWorkbook>)
                b -> {
                  var style = b.createCellStyle();
                  style.setDataFormat((short) 14);
                  b.getSheet("Storeys").getRow(2).getCell(1).setCellStyle(style);
                },
            "into a date"));
  }

  @ParameterizedTest
  @MethodSource("spoiled")
  void aMistakeNamesItsSheetAndRow(Consumer<XSSFWorkbook> spoil, String message)
      throws IOException {
    Path file = edited(book(bare(), Language.EN), spoil);
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "member,storey,bars,hoops,hoops.legsX\nS1,Z,12Ø16,Ø8/200/100,3\n",
        "KOLON LİSTESİ\n\n"
            + "ELEMAN;KAT;BOYUNA DONATI;ETRİYE;X KOLU\n"
            + ";;;;\n"
            + "s1;z;12 fi 16;Q8/20/10;3,0\n",
        "sep=;\nKolon;Kat;Donatı;Etriye (cm);Kol X\nS1;Z;12Φ16;φ8/10/20;3\n",
        "Member\tStory\tBars\tStirrups\tlegsX\tSize (cm)\n\"S1\"\tZ\t12ø16\tø8/20/10 cm\t3\t40x40"
      })
  void aScheduleGivesOneStoreyItsBars(String csv) {
    Building building = with(csv);
    ColumnType type = column(building, "S1", "Z");
    assertThat(type.bars()).isEqualTo(new ColumnType.Bars(16, null, null, 12, null));
    assertThat(type.hoops())
        .extracting("diameter", "midSpacing", "endSpacing", "legsX")
        .containsExactly(8.0, 200.0, 100.0, 3);
    assertThat(List.of(column(building, "S1", "K1"), column(building, "S2", "Z")))
        .containsOnly(bare().columnTypes().get("S"));
  }

  @Test
  void oneScheduleTakesBeamsAndWallsAndARowForAStoreyWinsOverOneForAll() {
    Building building =
        with(
            """
            eleman;kat;üst;sol üst;alt;etriye;gövde düşey;uç bölgesi donatısı (adet);#yorum
            K1;K1;;5Q16;;;;;ilave
            K1;;2Q14;;3Q14+1Q12;2Q8/15;;;
            P1;Z..K1;;;;;Q12/20;;
            """);
    List<BeamType> types =
        building.beams().stream().filter(b -> b.id().equals("K1")).map(building::typeOf).toList();
    assertThat(types)
        .extracting(BeamType::top)
        .containsExactly(
            new BeamType.Face("2Ø14", "2Ø14", "2Ø14"), new BeamType.Face("5Ø16", "2Ø14", "2Ø14"));
    assertThat(types.get(1).stirrups())
        .extracting("legs", "endSpacing", "midSpacing")
        .containsExactly(4, 150.0, 150.0);
    assertThat(building.typeOf(building.walls().get(0)).web().vertical()).isEqualTo("Ø12/200");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "member;bars~S9;8Ø16~ | :2: The model has no column, beam or wall called 'S9'",
        "member;storey;bars~S1;K9;8Ø16~ | 'K9' is not defined",
        "member;bars~S1;8Ø16~S1;4Ø16~ | is also at",
        "member;hoops~S1;Ø8/50~ | may be mm or cm",
        "member;hoops~S1;Ø8/200/10~ | may be mm or cm",
        "member;hoops.endLength~S1;1.250~ | may mean 1.25 or 1250",
        "member;top.start~S1;4Ø16~ | which is a column",
        "member;size;bars~S1;400x500;8Ø16~ | another revision",
        "member;bars;alongX;alongY~S1;8Ø16;4;4~ | do not add up",
        "member,cover~S1,22,5~ | has no header",
        "member;bars;hoops~S1;8Ø16;Ø8/10~S2;8Ø1 | ends in the middle",
        "a;b~1;2~ | No header"
      })
  void whatIsWrongOrAmbiguousInAScheduleIsNamed(String csv, String message) {
    assertThatThrownBy(() -> with(csv.replace('~', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @EnumSource
  void theBlankScheduleListsEveryMemberAndChangesNothing(Language language) throws IOException {
    String csv = new BlankSchedule(bare()).csv(language);
    assertThat(csv.lines()).hasSize(1 + 2 * 9);
    assertThat(with(csv)).isEqualTo(bare());
    Path filled =
        edited(
            book(bare(), language),
            book ->
                book.getSheet(language.pick("Kolon donatıları", "Column bars"))
                    .getRow(2)
                    .createCell(4)
                    .setCellValue("4Ø20+4Ø16"));
    assertThat(column(read(folder.resolve("m.yaml"), filled), "S1", "Z").bars().all().area())
        .isCloseTo(Math.PI * (400 + 256), within(1e-9));
  }

  @Test
  void yamlTakesTheSameSpellings() {
    String clean =
        BARE.replace("Z, height: 3", "Z, height: 3.25")
            .replace("[6, 0], type: S", "[5.9, 0], type: S")
            .replace(
                "[400, 400]}",
                "[400, 400], hoops: {diameter: 8, endSpacing: 100, midSpacing: 100}}");
    String typed =
        BARE.replace("Z, height: 3", "Z, YÜKSEKLİK: 3,25")
            .replace("[6, 0], type: S", "[5,9; 0], type: s")
            .replace("[400, 400]}", "[400, 400], etriye: fi8/10}")
            .replace("use: residential", "KULLANIM: KONUT")
            .replace("attached", "BİTİŞİK")
            .replace("C25", "c25")
            .replace("x: A11", "X: a11");
    assertThat(read(Fixtures.write(folder, "b.yaml", typed)))
        .isEqualTo(read(Fixtures.write(folder, "a.yaml", clean)));
  }

  @Test
  void everyKeyHasATurkishWordOfItsOwn() {
    JsonMapper.shared()
        .readTree(Schema.json())
        .findValues("properties")
        .forEach(this::requireWords);
  }

  private void requireWords(JsonNode keys) {
    for (String key : keys.propertyNames()) {
      assertThat(Glossary.match(Glossary.in(Language.TR, key), keys.propertyNames())).contains(key);
      assertThat(
              key.length() <= 3
                  || key.startsWith("$")
                  || !Glossary.in(Language.TR, key).equals(key))
          .as(key)
          .isTrue();
      keys.get(key).findValues("properties").forEach(this::requireWords);
    }
  }
}
