package tbdy.input.sheet;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import tbdy.building.Building;
import tbdy.building.Storeys;
import tbdy.common.Language;
import tbdy.common.Text;
import tbdy.input.file.BuildingWriter;
import tbdy.input.file.Glossary;
import tbdy.input.file.Keys;
import tools.jackson.databind.JsonNode;

/** Writes a building as a workbook that reads back the same, with a sheet for each table. */
public final class BuildingBook {
  private static final int SPARE_NAMES = 200;

  /** The vocabularies that the help sheet lists, from its second column. */
  private static final List<String> LISTED = List.of("use", "system");

  private static final List<Text> HELP =
      List.of(
          Text.of(
              "Her sayfa bir tablodur. Sütunların sırası önemsizdir; kullanılmayanlar silinebilir.",
              "Each sheet is a table. Columns may be in any order, and unused ones deleted."),
          Text.of(
              "Boş hücre, verilmemiş demektir; gereken madde 'eksik veri' olur.",
              "An empty cell is absent, and a clause that needs it is 'missing data'."),
          Text.of(
              "Nokta: B-2 ya da 4,5; 3    Noktalar: A-1 | B-1 | 4,5; 3",
              "A point: B-2, or 4.5; 3    Points: A-1 | B-1 | 4.5; 3"),
          Text.of("Döşeme boşlukları // ile ayrılır.", "A slab's openings are parted by //."),
          Text.of(
              "Perde boşlukları: [{at: 2, width: 1, height: 1.2}]",
              "A wall's openings: [{at: 2, width: 1, height: 1.2}]"),
          Text.of(
              "Katlar: Z, Z..K4 ya da Z; K2. Boşsa tüm katlar.",
              "Storeys: Z, or Z..K4, or Z; K2. Empty means all."),
          Text.of(
              "Donatı: 4Ø16, 2Ø14+2Ø16. Ø yerine fi ya da Q yazılabilir.",
              "Bars: 4Ø16, 2Ø14+2Ø16. fi or Q will do for Ø."),
          Text.of(
              "Hasır: Ø12/200 ya da Ø12/20. Etriye: Ø8/20/10 (orta ve uç).",
              "A mesh: Ø12/200 or Ø12/20. Hoops: Ø8/20/10 (middle and ends)."),
          Text.of(
              "Komşu bina, şev, istinat duvarı ve benzerleri yoksa Bina sayfasında 'yok' yazın.",
              "With no neighbours, slopes, retaining walls or the like, write 'none' on the"
                  + " Building sheet."),
          Text.of(
              "Adı # ile başlayan sayfa ve sütunlar okunmaz.",
              "Sheets and columns whose names start with # are not read."));

  private final Building building;
  private final JsonNode tree;
  private final Language language;
  private final Map<String, Set<String>> vocabulary;
  private final XSSFWorkbook book;
  private final Form.Looks looks;

  private BuildingBook(
      Building building,
      Map<String, Set<String>> vocabulary,
      Language language,
      XSSFWorkbook book) {
    this.building = building;
    this.vocabulary = vocabulary;
    this.language = language;
    this.book = book;
    tree = new BuildingWriter(building).tree();
    looks = Form.Looks.in(book);
  }

  /** The vocabulary gives the drop-downs of uses and systems. */
  public static void write(
      Building building, Map<String, Set<String>> vocabulary, Language language, OutputStream out)
      throws IOException {
    try (XSSFWorkbook book = new XSSFWorkbook()) {
      BuildingBook writer = new BuildingBook(building, vocabulary, language, book);
      writer.general();
      writer.grid();
      Sheets.tables().stream()
          .filter(
              table ->
                  !Set.of("submitted", "importNotes").contains(table.path().get(0))
                      || !at(writer.tree, table).isEmpty())
          .forEach(writer::table);
      writer.schedules();
      writer.help();
      book.write(out);
    }
  }

  private static JsonNode at(JsonNode record, Field field) {
    JsonNode node = record;
    for (String key : field.path()) {
      node = node.path(key);
    }
    return node;
  }

  private String name(String word) {
    return Sheets.capital(Glossary.in(language, word), language);
  }

  private Object value(JsonNode record, Field field) {
    JsonNode value = at(record, field);
    return value.isMissingNode() || (field.group() && !value.isEmpty())
        ? ""
        : Cells.write(value, field, language);
  }

  /**
   * A group has a cell of its own only to say that it is there with nothing in it, as a fixed
   * footing is.
   */
  private boolean shown(Field field, Collection<JsonNode> records) {
    return !field.group() || records.stream().anyMatch(record -> !value(record, field).equals(""));
  }

  private void general() {
    Form form =
        new Form(
            book,
            looks,
            name("building"),
            language.pick(
                "tbdy bina dosyası. Yazım için Yardım sayfasına bakın.",
                "A tbdy building file. The Help sheet says how to write values."),
            Stream.of("key", "value", "description")
                .limit(language == Language.TR ? 2 : 3)
                .map(word -> Glossary.in(language, word))
                .toList());
    for (Field field : Headers.of(Building.class).fields) {
      String top = field.path().get(0);
      if (top.equals("inputs")) {
        building
            .inputs()
            .forEach(
                (key, value) ->
                    form.row(
                        List.of(field.label(language) + language.pick(" / ", ".") + key, value)));
      } else if (top.equals("project")) {
        Stream.concat(building.project().keySet().stream(), Stream.of("name", "parcel", "engineer"))
            .distinct()
            .forEach(
                key ->
                    form.cell(
                        form.row(
                            List.of(
                                field.label(language)
                                    + language.pick(" / ", ".")
                                    + (Set.of("name", "parcel", "engineer").contains(key)
                                        ? Glossary.in(language, key)
                                        : key),
                                building.project().getOrDefault(key, ""))),
                        1,
                        false,
                        List.of(),
                        ""));
      } else if (top.equals("grid")
          ? field.group() && at(tree, field).isObject() && at(tree, field).isEmpty()
          : (field.rows().isEmpty()
                  || (Keys.nullable(requireNonNull(Keys.components(Building.class).get(top)))
                      && field.path().size() == 1))
              && shown(field, List.of(tree))
              && (!top.equals("submitted") || tree.has(top))) {
        Object value =
            field.rows().isPresent() && !at(tree, field).isEmpty() ? "" : value(tree, field);
        form.cell(
            form.row(
                Stream.of(field.header(language), value, field.key().value())
                    .limit(language == Language.TR ? 2 : 3)
                    .toList()),
            1,
            field.isNumber(),
            Keys.nullable(requireNonNull(Keys.components(Building.class).get(top)))
                    && field.rows().isPresent()
                    && field.path().size() == 1
                ? List.of(Glossary.in(language, "none"))
                : choices(field),
            source(field));
      }
    }
  }

  private List<String> choices(Field field) {
    return field.isFlag()
        ? List.of(Cells.flag(true, language), Cells.flag(false, language))
        : Arrays.stream(field.key().oneOf()).map(word -> Glossary.in(language, word)).toList();
  }

  /** Where the names that a field takes are listed; "" for nowhere. */
  private String source(Field field) {
    String names = field.raw() == Storeys.class ? "storeys" : field.key().names();
    if (LISTED.contains(names) && vocabulary.containsKey(names)) {
      return Form.range(
          name("help"),
          1 + LISTED.indexOf(names),
          vocabulary.getOrDefault(names, Set.of()).size() - 1);
    }
    return Sheets.tables().stream()
        .filter(table -> table.name().equals(names))
        .findFirst()
        .map(
            table ->
                Form.range(Sheets.title(table, language), 0, at(tree, table).size() + SPARE_NAMES))
        .orElse("");
  }

  private void grid() {
    Form form =
        new Form(
            book,
            looks,
            name("grid"),
            language.pick(
                "Akslar; bir nokta x aksı, tire ve y aksıyla yazılır: B-2",
                "Axes; a point is an x axis, a dash and a y axis: B-2"),
            List.of(
                Glossary.in(language, "direction"),
                Glossary.in(language, "name"),
                Glossary.in(language, "coordinate") + " (m)"));
    tree.path("grid")
        .forEachEntry(
            (direction, axes) ->
                axes.forEachEntry(
                    (axis, at) -> form.row(List.of(direction, axis, at.doubleValue()))));
    form.column(0, false, List.of("x", "y"), "");
    form.column(1, false, List.of(), "");
  }

  private void table(Field table) {
    JsonNode items = at(tree, table);
    List<JsonNode> records = items.valueStream().toList();
    List<Field> fields =
        Headers.of(table.rows().orElseThrow()).fields.stream()
            .filter(field -> shown(field, records))
            .sorted(Comparator.comparing(field -> !Set.of("id", "storeys").contains(field.name())))
            .toList();
    List<String> names = List.copyOf(items.propertyNames());
    int first = table.raw() == Map.class ? 1 : 0;
    Form form =
        new Form(
            book,
            looks,
            Sheets.title(table, language),
            language.pick(Sheets.title(table, language), table.key().value()),
            Stream.concat(
                    Stream.of(Glossary.in(language, "name")).limit(first),
                    fields.stream().map(field -> field.header(language)))
                .toList());
    for (int i = 0; i < records.size(); i++) {
      JsonNode record = records.get(i);
      form.row(
          Stream.concat(
                  names.subList(first * i, first * (i + 1)).stream(),
                  fields.stream().map(field -> value(record, field)))
              .toList());
    }
    describe(form, first, fields);
  }

  private void describe(Form form, int first, List<Field> fields) {
    IntStream.range(0, first).forEach(column -> form.column(column, false, List.of(), ""));
    for (int i = 0; i < fields.size(); i++) {
      form.column(
          first + i,
          fields.get(i).isNumber(),
          fields.get(i).raw() == List.class ? List.of() : choices(fields.get(i)),
          source(fields.get(i)));
    }
  }

  private void schedules() {
    new BlankSchedule(building)
        .entries()
        .forEach(
            (kind, entries) -> {
              List<Field> fields = BlankSchedule.fields(kind);
              Form form =
                  new Form(
                      book,
                      looks,
                      name(kind.word() + " bars"),
                      language.pick(
                          "Donatısı verilmemiş elemanlar. Örnek: donatı 12Ø16, etriye Ø8/20/10,"
                              + " hasır Ø12/200",
                          "Members with no bars. For example: bars 12Ø16, hoops Ø8/20/10, a mesh"
                              + " Ø12/200"),
                      Stream.concat(
                              Stream.of(
                                  BlankSchedule.member().in(language),
                                  Glossary.in(language, "storey")),
                              fields.stream().map(field -> field.header(language)))
                          .toList());
              entries.forEach(
                  entry ->
                      form.row(
                          Stream.concat(
                                  Stream.of(entry.id(), entry.storey()),
                                  fields.stream()
                                      .map(field -> BlankSchedule.value(entry, field, language)))
                              .toList()));
              describe(form, 2, fields);
            });
  }

  private void help() {
    Form form =
        new Form(
            book,
            looks,
            name("help"),
            language.pick("Bu sayfa okunmaz.", "This sheet is not read."),
            Stream.concat(Stream.of("help"), LISTED.stream()).map(this::name).toList());
    List<List<String>> columns =
        Stream.concat(
                Stream.of(HELP.stream().map(text -> text.in(language)).toList()),
                LISTED.stream()
                    .map(
                        kind ->
                            vocabulary.getOrDefault(kind, Set.of()).stream()
                                .map(word -> Glossary.in(language, word))
                                .toList()))
            .toList();
    IntStream.range(0, columns.stream().mapToInt(List::size).max().orElse(0))
        .forEach(
            i ->
                form.row(
                    columns.stream()
                        .map(column -> i < column.size() ? column.get(i) : "")
                        .toList()));
  }
}
