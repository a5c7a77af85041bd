package tbdy.input.sheet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tbdy.building.Building;
import tbdy.common.BadInputException;
import tbdy.common.Language;
import tbdy.common.Node;
import tbdy.common.Problem;
import tbdy.common.SourceFile;
import tbdy.common.Spelling;
import tbdy.common.Text;
import tbdy.input.file.Glossary;
import tbdy.input.file.Merger;

/** What a workbook or a CSV file gives: keys of a building file, and rows of bar schedules. */
public final class Sheets {
  /** The building's own keys that are tables, each with a sheet. */
  static List<Field> tables() {
    return Headers.of(Building.class).fields.stream()
        .filter(field -> field.rows().isPresent())
        .toList();
  }

  private static final Set<String> SCHEDULED = Set.of("columns", "beams", "walls");

  static Field grid() {
    return Headers.of(Building.class).find("grid.x").orElseThrow();
  }

  private final List<Problem> problems;
  private final Cells cells;
  private final Draft root;
  private final List<Table> schedules = new ArrayList<>();

  public static boolean reads(Path file) {
    return Set.of("xlsx", "xlsm", "csv").contains(SourceFile.extension(file));
  }

  /** A workbook's text is not used; it is read again from its path. */
  public Sheets(SourceFile file, List<Problem> problems) {
    this.problems = problems;
    cells = new Cells(problems);
    root = new Draft(file.line(0));
    if (SourceFile.extension(file.path()).equals("csv")) {
      Table table = CsvFile.read(file, Schedule::headers);
      if (Schedule.headers(table) == 0) {
        throw new BadInputException(
            file.line(1),
            Text.of(
                "Donatı listesinin başlık satırı bulunamadı: 'eleman' ve en az bir başlık daha"
                    + " gerekir. Örnek için: tbdy convert MODEL --to liste.csv",
                "No header of a bar schedule was found: it needs 'member' and at least one more."
                    + " For an example, run: tbdy convert MODEL --to bars.csv"));
      }
      schedules.add(table);
    } else {
      XlsxFile.read(file.path(), name -> !name.startsWith("#") && !Headers.says(name, "help"))
          .stream()
          .filter(table -> !table.rows().isEmpty())
          .forEach(this::sheet);
    }
  }

  /**
   * Whether a workbook has no sheet of members or of the building, as a report or a schedule has
   * not.
   */
  public static boolean holdsNoModel(Path file) {
    return XlsxFile.read(file, name -> false).stream()
        .noneMatch(
            table ->
                Stream.of("building", "columns", "walls")
                    .anyMatch(word -> Headers.says(table.name(), word)));
  }

  /** Lays the keys over a building's tree, and then the schedules' bars. */
  public Node.Fields over(Node.Fields tree) {
    Node.Fields merged = Merger.merge(tree, root.fields());
    return schedules.isEmpty() ? merged : new Schedule(merged, problems).apply(schedules);
  }

  static String title(Field table, Language language) {
    String name = Glossary.in(language, table.path().get(table.path().size() - 1));
    return capital(name.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT), language);
  }

  static String capital(String words, Language language) {
    return words.substring(0, 1).toUpperCase(Locale.forLanguageTag(language.pick("tr", "en")))
        + words.substring(1);
  }

  private void sheet(Table table) {
    Optional<Field> named =
        tables().stream()
            .filter(field -> Headers.says(table.name(), field.path().get(field.path().size() - 1)))
            .findFirst();
    if (Headers.says(table.name(), "building")) {
      general(table);
    } else if (Headers.says(table.name(), "grid")) {
      grid(table);
    } else if (named.isPresent()
        && !(SCHEDULED.contains(named.get().name()) && Schedule.isPlainly(table))) {
      table(table, named.get());
    } else if (Schedule.isPlainly(table)) {
      schedules.add(table);
    } else {
      problems.add(
          new Problem(
              table.rows().get(0).place(),
              Text.of(
                      "Bu sayfa tanınmıyor; donatı listesi başlığı da yok. Okunmaması için adını #"
                          + " ile başlatın.",
                      "This sheet is not known, and has no header of a bar schedule. To have it"
                          + " passed over, start its name with #.")
                  .then(
                      Spelling.suggest(
                          table.name(),
                          Stream.of(Language.EN, Language.TR)
                              .flatMap(l -> tables().stream().map(t -> title(t, l)))
                              .toList()))));
    }
  }

  /** The header, then the rows under it; none, and a problem, if there is no header. */
  private List<Table.Row> headed(Table table, Predicate<String> known) {
    int header = Headers.row(table, known);
    if (header < 0) {
      problems.add(
          new Problem(
              table.rows().get(0).place(),
              Text.of(
                  "Başlık satırı bulunamadı. Örnek için: tbdy init bina.xlsx",
                  "No header row was found. For an example, run: tbdy init building.xlsx")));
    }
    return header < 0 ? List.of() : table.rows().subList(header, table.rows().size());
  }

  private void general(Table table) {
    List<Table.Row> rows =
        headed(table, text -> Headers.says(text, "key") || Headers.says(text, "value"));
    Headers headers = Headers.of(Building.class);
    for (Table.Row row : rows.stream().skip(1).toList()) {
      String key = row.at(Headers.column(rows.get(0), "key")).text();
      Table.Cell value = row.at(Headers.column(rows.get(0), "value"));
      String unit =
          Headers.unit(key).isEmpty()
              ? row.at(Headers.column(rows.get(0), "unit")).text()
              : Headers.unit(key);
      String[] words = key.split(" ?[./] ?", 2);
      Optional<Field> field = headers.find(key);
      if (value.text().isEmpty()) {
        continue;
      }
      if (words.length == 2 && Headers.says(words[0], "inputs")) {
        put(root, List.of("inputs", words[1]), new Node.Scalar(row.place(), value.text()));
      } else if (words.length == 2 && Headers.says(words[0], "project")) {
        put(
            root,
            List.of(
                "project",
                Glossary.match(words[1], List.of("name", "parcel", "engineer")).orElse(words[1])),
            cells.read(
                value,
                new Field(
                    List.of(key), String.class, headers.find("project").orElseThrow().key(), false),
                "",
                row.place()));
      } else if (field.isPresent()) {
        put(root, field.get().path(), cells.read(value, field.get(), unit, row.place()));
      } else {
        problems.add(
            Headers.unknown(row, Headers.column(rows.get(0), "value"), key, headers.fields));
      }
    }
  }

  private void put(Draft draft, List<String> path, Node value) {
    if (!draft.put(path, value)) {
      problems.add(Draft.twice(value.place(), String.join(".", path)));
    }
  }

  private void grid(Table table) {
    List<Table.Row> rows =
        headed(
            table,
            text ->
                Stream.of("direction", "name", "coordinate")
                    .anyMatch(word -> Headers.says(text, word)));
    for (Table.Row row : rows.stream().skip(1).toList()) {
      int coordinate = Headers.column(rows.get(0), "coordinate");
      put(
          root,
          List.of(
              "grid",
              Glossary.fold(row.at(Headers.column(rows.get(0), "direction")).text()),
              row.at(Headers.column(rows.get(0), "name")).text()),
          cells.read(
              row.at(coordinate),
              new Field(List.of("coordinate"), Double.class, grid().key(), false),
              Headers.unit(rows.get(0).at(coordinate).text()),
              row.place()));
    }
  }

  private void table(Table table, Field list) {
    Headers headers = Headers.of(list.rows().orElseThrow());
    boolean byName = list.raw() == Map.class;
    Predicate<String> isName =
        text -> byName && (Headers.says(text, "id") || Headers.says(text, "type"));
    List<Table.Row> rows = headed(table, isName.or(text -> headers.find(text).isPresent()));
    List<Node> items = new ArrayList<>();
    Map<Integer, Optional<Field>> columns = new HashMap<>();
    for (Table.Row row :
        rows.stream().skip(1).filter(row -> !row.cells().equals(rows.get(0).cells())).toList()) {
      Draft item = new Draft(row.place());
      String name = "";
      for (Map.Entry<Integer, Table.Cell> cell : row.cells().entrySet()) {
        String header = rows.get(0).at(cell.getKey()).text();
        Optional<Field> field =
            columns.computeIfAbsent(cell.getKey(), column -> headers.find(header));
        if (field.isPresent()) {
          put(
              item,
              field.get().path(),
              cells.read(cell.getValue(), field.get(), Headers.unit(header), row.place()));
        } else if (isName.test(header)) {
          name = cell.getValue().text();
        } else if (!header.startsWith("#")) {
          problems.add(
              Headers.unknown(
                  header.isEmpty() ? row : rows.get(0), cell.getKey(), header, headers.fields));
        }
      }
      if (!byName) {
        items.add(item.fields());
      } else if (name.isEmpty() || !root.putWhole(list.path().get(0), name, item.fields())) {
        problems.add(
            new Problem(
                row.place(),
                Text.of(
                    "Tipin adı yok ya da yinelenmiş. Ayrı bir ad verin.",
                    "The type has no name, or that of another. Give it its own.")));
      }
    }
    if (!items.isEmpty()) {
      put(root, list.path(), new Node.Items(rows.get(0).place(), items));
    }
  }
}
