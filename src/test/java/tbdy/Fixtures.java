package tbdy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import tbdy.audit.Auditor;
import tbdy.audit.Result;
import tbdy.audit.Stopwatch;
import tbdy.common.Language;
import tbdy.engine.Finding;
import tbdy.engine.Rules;
import tbdy.engine.Status;
import tbdy.report.ResultFile;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What many tests share: the shipped rules, compiled once, and small buildings written inline. */
public final class Fixtures {
  public static final Rules RULES = Rules.load(List.of());
  public static final Auditor AUDITOR = new Auditor(RULES);

  /** Everything but the members and the storeys. */
  public static final String HEAD =
      """
      format: 1
      site: {soil: ZC, DD2: {Ss: 0.9, S1: 0.25}, DD3: {Ss: 0.35, S1: 0.1}}
      use: residential
      system: {x: A11, y: A11}
      method: equivalent-load
      infillJoints: attached
      neighbours: []
      materials: {concrete: C25}
      modelling: {jointZones: 0, beamFlanges: false, overlaps: keep}
      columnTypes: {S: {size: [400, 400]}, L: {size: [300, 900]}, O: {diameter: 500}}
      beamTypes: {K: {size: [300, 500]}}
      wallTypes: {P: {thickness: 250}}
      """;

  /** One bay of 6 by 4 m. */
  public static final String BAY =
      """
      columns:
        - {id: S1, at: [0, 0], type: S}
        - {id: S2, at: [6, 0], type: S}
        - {id: S3, at: [6, 4], type: S}
        - {id: S4, at: [0, 4], type: S}
      beams:
        - {id: K1, from: [0, 0], to: [6, 0], type: K}
        - {id: K2, from: [6, 0], to: [6, 4], type: K}
        - {id: K3, from: [0, 4], to: [6, 4], type: K}
        - {id: K4, from: [0, 0], to: [0, 4], type: K}
      slabs:
        - {id: D, outline: [[0, 0], [6, 0], [6, 4], [0, 4]], thickness: 120, dead: 1, live: 2}
      """;

  public static final String ONE_STOREY = "storeys: [{name: Z, height: 3}]\n";
  public static final String TWO_STOREYS =
      "storeys: [{name: Z, height: 3}, {name: K1, height: 3}]\n";

  private Fixtures() {}

  public static Path write(Path folder, String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The first text is the model, and the others are merged over it. */
  public static Result check(Path folder, String model, String... supplements) {
    return check(write(folder, "model.yaml", model), folder, supplements);
  }

  public static Result check(Path model, Path folder, String... supplements) {
    List<Path> with =
        IntStream.range(0, supplements.length)
            .mapToObj(i -> write(folder, "with" + i + ".yaml", supplements[i]))
            .toList();
    return AUDITOR.check(model, with, new Stopwatch());
  }

  public static Result check(String path) {
    return AUDITOR.check(Path.of(path), List.of(), new Stopwatch());
  }

  public static JsonNode json(Result result) {
    return JsonMapper.shared().readTree(ResultFile.of(result, Language.EN, () -> {}).toByteArray());
  }

  public static List<Finding> findings(Result result, String clause) {
    return result.judgement().findings().stream().filter(f -> f.clause().equals(clause)).toList();
  }

  public static List<Finding> findings(Result result, Status status) {
    return result.judgement().findings().stream().filter(f -> f.status() == status).toList();
  }

  /** The worst status of a clause. */
  public static Status status(Result result, String clause) {
    return Collections.min(findings(result, clause), Finding.WORST_FIRST).status();
  }
}
