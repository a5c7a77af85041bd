package tbdy.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tbdy.Fixtures;
import tbdy.audit.Analysis;
import tbdy.audit.Result;
import tbdy.audit.Stopwatch;
import tbdy.building.Building;
import tbdy.building.ColumnType;
import tbdy.building.Members;
import tbdy.building.Point;
import tbdy.building.Shapes;
import tbdy.engine.Status;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class EtabsTest {
  private static final Path HALL = Path.of("fixtures/etabs/hall.e2k");
  private static final String SITE = Fixtures.HEAD.substring(0, Fixtures.HEAD.indexOf("materials"));

  /** A post 4 m high with 10 t on its head, and no mass of its own. */
  private static final String POST =
      """
      UNITS "KN" "M"
      STORY "Top" HEIGHT 4
      STORY "Base" ELEV 0
      MATERIAL "C" TYPE "Concrete" WEIGHTPERVOLUME 0 E 30000000 U 0.25 FC 30000
      FRAMESECTION "S" MATERIAL "C" SHAPE "Concrete Rectangular" D 0.6 B 0.3
      POINT "1" 0 0
      LINE "C1" COLUMN "1" "1" 1
      POINTASSIGN "1" "Base" RESTRAINT "UX UY UZ RX RY RZ"
      LINEASSIGN "C1" "Top" SECTION "S"
      LOADPATTERN "G" TYPE "Dead" SELFWEIGHT 1
      POINTLOAD "1" "Top" TYPE "FORCE" LC "G" FZ -98.0665
      MASSSOURCE "M" INCLUDELOADS "Yes" ISDEFAULT "Yes"
      MASSSOURCELOAD "M" "G" 1
      END
      """;

  @TempDir Path folder;

  private static Building read(Path file) {
    return Submission.read(file, List.of(), Map.of()).building();
  }

  private List<Analysis.Mode> modes(String text) {
    return Fixtures.AUDITOR
        .analyse(Fixtures.write(folder, "m.e2k", text), List.of(), true, new Stopwatch())
        .analysis()
        .modes();
  }

  private static double period(double height, double inertia, double more) {
    return 2
        * Math.PI
        * Math.sqrt(
            10
                * (Math.pow(height, 3) / (3 * 3e7 * inertia)
                    + height / (1.2e7 * 0.18 * 5 / 6)
                    + more));
  }

  @Test
  void aPostHasTheCantileversPeriodsAndItsDepthAlongX() {
    List<Analysis.Mode> modes = modes(POST);
    assertThat(modes.get(0).period())
        .isCloseTo(period(4, 0.6 * 0.027 / 12, 0), withinPercentage(0.01));
    assertThat(modes.get(1).period())
        .isCloseTo(period(4, 0.3 * 0.216 / 12, 0), withinPercentage(0.01));
    assertThat(modes.get(0).massY()).isCloseTo(1, within(1e-6));
    assertThat(modes(POST.replace("SECTION \"S\"\n", "SECTION \"S\" ANG 90\n")).get(0).massX())
        .isCloseTo(1, within(1e-6));
  }

  @Test
  void modifiersRigidZonesAndSpringsAreTheDesigners() {
    assertThat(
            modes(
                    POST.replace("B 0.3", "B 0.3 I2MOD 0.5")
                        .replace("SECTION \"S\"\n", "SECTION \"S\" PROPMODI22 0.5\n"))
                .get(0)
                .period())
        .isCloseTo(period(4, 0.25 * 0.6 * 0.027 / 12, 0), withinPercentage(0.01));
    assertThat(
            modes(POST.replace("SECTION \"S\"\n", "SECTION \"S\" LENGTHOFFI 2 RIGIDZONE 0.5\n"))
                .get(0)
                .period())
        .isCloseTo(period(3, 0.6 * 0.027 / 12, 0), withinPercentage(0.01));
    assertThat(
            modes(
                    POST.replace(
                        "RESTRAINT \"UX UY UZ RX RY RZ\"",
                        "RESTRAINT \"UX UZ RX RY RZ\" SPRINGPROP \"Y\"\nPOINTSPRING \"Y\" UY 500"))
                .get(0)
                .period())
        .isCloseTo(period(4, 0.6 * 0.027 / 12, 1 / 500.0), withinPercentage(0.01));
  }

  /** A wall 2 m long and 8 m high, which carries only its own weight. */
  private static String wall(String more) {
    return POST.substring(0, POST.indexOf("FRAMESECTION"))
            .replace("HEIGHT 4", "HEIGHT 8")
            .replace("WEIGHTPERVOLUME 0", "WEIGHTPERVOLUME 24.516625")
        + """
        SHELLPROP "P" PROPTYPE "Wall" MATERIAL "C" MODELINGTYPE "ShellThin" WALLTHICKNESS 0.25
        POINT "1" 1 2
        POINT "2" 2.2 3.6
        POINT "3" 1.6 2.8
        AREA "W" PANEL 4 "1" "2" "2" "1" 1 1 0 0
        POINTASSIGN "1" "Base" RESTRAINT "UX UY UZ RX RY RZ"
        POINTASSIGN "2" "Base" RESTRAINT "UX UY UZ RX RY RZ"
        AREAASSIGN "W" "Top" SECTION "P" OBJMESHTYPE "AUTOMESH" MAXMESHSIZE 0.5
        %s
        MASSSOURCE "M" INCLUDEELEMENTS "Yes" LUMPATSTORIES "Yes" ISDEFAULT "Yes"
        END
        """
            .formatted(more);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        """
        FRAMESECTION "T" MATERIAL "C" SHAPE "Concrete Rectangular" D 0.01 B 0.01
        LINE "C1" COLUMN "3" "3" 1
        LINEASSIGN "C1" "Top" SECTION "T"
        """
      })
  void aMeshedWallIsACantileverWithHalfItsMassOnTop(String inItsPlane) {
    List<Analysis.Mode> modes = modes(wall(inItsPlane));
    double across = 512 / (3 * 3e7 * 2 * Math.pow(0.25, 3) / 12);
    double along = 512 / (3 * 3e7 * 0.25 * 8 / 12) + 8 / (1.2e7 * 0.5 * 5 / 6);
    assertThat(modes.get(0).period())
        .isCloseTo(2 * Math.PI * Math.sqrt(5 * across), withinPercentage(2));
    assertThat(modes.get(0).massX()).isCloseTo(0.64, within(0.01));
    assertThat(modes)
        .filteredOn(mode -> mode.massY() > 0.6)
        .singleElement()
        .satisfies(
            mode ->
                assertThat(mode.period())
                    .isCloseTo(2 * Math.PI * Math.sqrt(5 * along), withinPercentage(2)));
  }

  @Test
  void unitsAndDecimalCommasChangeNothing() {
    String other =
        POST.replace("\"KN\" \"M\"", "\"TONF\" \"CM\"")
            .replace("HEIGHT 4", "HEIGHT 400")
            .replace("E 30000000 U 0.25", "E 3,059149E+02 U 0,25")
            .replace("D 0.6 B 0.3", "D 60 B 30")
            .replace("-98.0665", "-10");
    assertThat(modes(other).get(0).period())
        .isCloseTo(modes(POST).get(0).period(), withinPercentage(0.001));
  }

  @Test
  void aPostOnAHingeIsRefused() {
    assertThatThrownBy(() -> modes(POST.replace(" RX RY RZ", "")))
        .hasMessageContaining("mechanism");
  }

  @Test
  void theHallIsReadWhole() {
    Building hall = read(HALL);
    assertThat(hall.storeys())
        .extracting(Building.Storey::name, Building.Storey::height)
        .containsExactly(Tuple.tuple("Zemin", 4.0), Tuple.tuple("Çatı", 3.0));
    ColumnType column = hall.columnTypes().get("S 60/40");
    assertThat(column.size()).containsExactly(600.0, 400.0);
    assertThat(column.bars()).isEqualTo(new ColumnType.Bars(20, 5, 3, null, null));
    assertThat(column.hoops())
        .extracting("diameter", "legsX", "legsY", "endSpacing", "midSpacing")
        .containsExactly(10.0, 3, 4, 100.0, null);
    assertThat(hall.columns())
        .filteredOn(c -> c.id().equals("C3"))
        .extracting(Members.Column::at)
        .containsExactly(new Point(5.9, 4));
    assertThat(hall.columns())
        .filteredOn(c -> c.dead() != null)
        .extracting(Members.Column::id, Members.Column::dead)
        .hasToString("[(\"C1\", 20.0)]");
    assertThat(hall.beams())
        .filteredOn(b -> b.isIn("Zemin") && b.id().equals("B1"))
        .singleElement()
        .extracting("dead", "live")
        .containsExactly(6.0, 1.5);
    assertThat(hall.beams())
        .filteredOn(b -> b.pinned() != null)
        .singleElement()
        .extracting("id", "pinned")
        .containsExactly("B2", "end");
    assertThat(hall.walls())
        .singleElement()
        .satisfies(
            wall -> {
              assertThat(wall.id()).isEqualTo("P1");
              assertThat(Shapes.line(wall.path()).union().getLength()).isCloseTo(4, within(1e-9));
            });
    assertThat(hall.slabs())
        .extracting(
            s -> s.openings().size(), Members.Slab::dead, Members.Slab::live, Members.Slab::snow)
        .hasToString("[(1, 2.0, 3.5, null), (0, 0.0, 0.0, 0.75)]");
    // Columns 0.24·7·4·25/2 to the roof alone, as they span both storeys; clear beams; walls;
    // slabs; loads.
    double weight =
        84
            + 0.15 * 25 * (5.5 + 3.5 + 5.4 + 3.6)
            + 0.15 * 25 * 20
            + 4 * 0.25 * 5 * 25
            + 47 * 3.75
            + 23 * 3.05
            + 20
            + 6 * 6.45;
    assertThat(hall.declared().weight()).isCloseTo(weight, within(0.5));
    assertThat(hall.importNotes()).isEmpty();
  }

  @Test
  void aCheckUsesTheCodesFactorsAndSaysWhereTheDesignersDiffer() {
    Result result = Fixtures.check(HALL, folder, SITE);
    assertThat(Fixtures.findings(result, "4.5.8.1"))
        .filteredOn(f -> f.status() == Status.WARNING)
        .extracting(f -> f.measure().demand() + " for " + f.measure().limit())
        .containsExactlyInAnyOrder("0.5 for 0.35", "1.0 for 0.5", "1.0 for 0.25");
    assertThat(result.analysis().members())
        .filteredOn(m -> m.storey().equals("Zemin"))
        .extracting(Analysis.MemberResult::live)
        .satisfies(
            live ->
                assertThat(live.stream().mapToDouble(n -> n).sum())
                    .isCloseTo(23 * 3.5 + 5.5 * 1.5, withinPercentage(0.01)));
  }

  @Test
  void whatCannotBePlacedIsListedAndKeepsTheResultFromPassing() throws IOException {
    String text =
        Files.readString(HALL)
            .replace(
                "$ LINE ASSIGNS",
                """
                MATERIAL "St" TYPE "Steel" WEIGHTPERVOLUME 77 E 2E8 U 0.3
                FRAMESECTION "Box" MATERIAL "St" SHAPE "Steel Tube" D 0.1 B 0.1 TF 0.005 TW 0.005
                POINT "20" 9 0
                LINE "D1" BRACE "1" "2" 1
                LINE "B9" BEAM "2" "20" 0
                LINEASSIGN "D1" "Zemin" SECTION "Box"
                LINEASSIGN "B9" "Zemin" SECTION "K30" RELEASE "M2I M3I"
                """);
    Result result = Fixtures.check(Fixtures.write(folder, "m.e2k", text), folder, SITE);
    assertThat(result.importNotes())
        .allMatch(note -> note.affectsVerdict() && note.count() == 1)
        .extracting(Building.ImportNote::en)
        .satisfiesExactly(
            first -> assertThat(first).contains("braces"),
            second -> assertThat(second).endsWith("B9"));
  }

  @Test
  void aWallWithADoorIsTwoPiersAndASpandrel() throws IOException {
    String text =
        Files.readString(HALL)
            .replace(
                "$ AREA ASSIGNS",
                """
                POINT "a" 2.5 4 4
                POINT "b" 3.5 4 4
                POINT "c" 3.5 4 1.5
                POINT "d" 2.5 4 1.5
                AREA "Door" PANEL 4 "a" "b" "c" "d" 0 0 0 0
                AREAASSIGN "Door" "Zemin" OPENING "Yes"
                """);
    Building hall = read(Fixtures.write(folder, "m.e2k", text));
    assertThat(hall.walls())
        .filteredOn(wall -> wall.isIn("Zemin"))
        .extracting(wall -> Shapes.line(wall.path()).union().getLength())
        .containsExactlyInAnyOrder(0.5, 2.5);
    assertThat(hall.beamTypes().get("P25 h1500").size()).containsExactly(250.0, 1500.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1254"})
  void anyEncodingAndCaseWillDo(String encoding) throws IOException {
    String text =
        Files.readString(HALL)
            .replace("\n", "\r\n")
            .replace("\"Yes\"", "\"YES\"")
            .replaceAll("(\\d)\\.(\\d)", "$1,$2");
    assertThat(read(Files.write(folder.resolve("m.$ET"), text.getBytes(encoding))))
        .isEqualTo(read(HALL));
  }

  @Test
  void aTruncatedFileIsRefused() throws IOException {
    String text = Files.readString(HALL);
    assertThatThrownBy(
            () ->
                read(
                    Fixtures.write(
                        folder, "m.e2k", text.substring(0, text.indexOf("$ OBJECT LOADS")))))
        .hasMessageContaining("ends early");
  }

  /** ETABS's own periods, from files that are not in this repository. */
  @ParameterizedTest
  @ValueSource(strings = {"table-1.e2k", "rigid-3.$et", "frame-5-kNm.e2k", "frame-5-Nmm.$et"})
  void realModelsHaveEtabssPeriods(String name) {
    Path file = Path.of("../shared/models/etabs", name);
    Assumptions.assumeTrue(Files.exists(file), "the real ETABS models are not beside the project");
    List<Analysis.Mode> modes =
        Fixtures.AUDITOR.analyse(file, List.of(), true, new Stopwatch()).analysis().modes();
    JsonNode expected =
        JsonMapper.shared()
            .readTree(file.resolveSibling(name.replaceFirst("[^.]*$", "expected.json")))
            .get("modes");
    for (int i = 0; i < expected.size(); i++) {
      assertThat(modes.get(i).period())
          .isCloseTo(expected.get(i).get("period").asDouble(), withinPercentage(2));
    }
  }
}
