package tbdy.input.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tbdy.building.BeamType;
import tbdy.building.ColumnType;
import tbdy.building.WallType;
import tbdy.common.Language;
import tbdy.common.Node;
import tbdy.common.Place;
import tbdy.common.Problem;
import tbdy.common.Spelling;
import tbdy.common.Text;
import tbdy.input.file.Glossary;
import tbdy.input.file.Merger;
import tbdy.input.file.Mistake;
import tbdy.input.file.Names;
import tbdy.input.file.Tree;

/**
 * Lays bar schedules over a building's tree. A row gives a member, in some storeys, a copy of its
 * type with the row's bars.
 */
final class Schedule {
  /** What a schedule reinforces. */
  enum Kind {
    COLUMN(ColumnType.class),
    BEAM(BeamType.class),
    WALL(WallType.class);

    final Class<?> type;

    Kind(Class<?> type) {
      this.type = type;
    }

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** These say which member a row is about. */
  private static final List<String> NAMING =
      List.of("id", "storeys", "kind", "note", "description", "column", "beam", "wall");

  private static final List<String> SIZES = List.of("size", "diameter", "thickness", "outline");

  /** One member in one storey. */
  private record Piece(Kind kind, int entry, String storey) {}

  private final Node.Fields tree;
  private final List<Problem> problems;
  private final Names names;
  private final Map<String, List<Piece>> byId = new HashMap<>();
  private final Map<Piece, Node.Fields> patches = new HashMap<>();
  private final Map<List<?>, Place> given = new HashMap<>();

  Schedule(Node.Fields tree, List<Problem> problems) {
    this.tree = tree;
    this.problems = problems;
    names = new Names(tree, Map.of());
    for (Kind kind : Kind.values()) {
      List<Node> members = tree.list(kind.word() + "s");
      for (int i = 0; i < members.size(); i++) {
        if (members.get(i) instanceof Node.Fields member) {
          for (String storey : names.storeysOf(member)) {
            byId.computeIfAbsent(Glossary.caseless(member.text("id")), id -> new ArrayList<>())
                .add(new Piece(kind, i, storey));
          }
        }
      }
    }
  }

  private static boolean known(String header) {
    return NAMING.stream().anyMatch(word -> Headers.says(header, word))
        || Arrays.stream(Kind.values())
            .anyMatch(kind -> Headers.of(kind.type).find(header).isPresent());
  }

  private static int memberColumn(Table.Row header) {
    return Stream.of("id", "column", "beam", "wall")
        .mapToInt(word -> Headers.column(header, word))
        .filter(column -> column >= 0)
        .findFirst()
        .orElse(-1);
  }

  /** How many of a schedule's headers a table has; 0 if it is none. */
  static int headers(Table table) {
    int row = Headers.row(table, Schedule::known);
    return row < 0 || memberColumn(table.rows().get(row)) < 0
        ? 0
        : Headers.count(table.rows().get(row), Schedule::known);
  }

  /** Whether it has a header of bars and none of types, and so is a schedule whatever its name. */
  static boolean isPlainly(Table table) {
    if (headers(table) == 0) {
      return false;
    }
    Table.Row header = table.rows().get(Headers.row(table, Schedule::known));
    return Headers.column(header, "type") < 0
        && Headers.column(header, "live") < 0
        && header.cells().values().stream()
            .flatMap(
                cell ->
                    Arrays.stream(Kind.values())
                        .flatMap(kind -> Headers.of(kind.type).find(cell.text()).stream()))
            .anyMatch(field -> !SIZES.contains(field.name()));
  }

  Node.Fields apply(List<Table> tables) {
    for (Table table : tables) {
      int first = Headers.row(table, Schedule::known);
      Table.Row header = table.rows().get(first);
      table.rows().stream()
          .skip(first + 1L)
          .filter(row -> !row.cells().equals(header.cells()))
          // A row for all storeys lies under those for some.
          .sorted(
              Comparator.comparing(
                  row -> !row.at(Headers.column(header, "storeys")).text().isEmpty()))
          .forEach(
              row -> {
                try {
                  row(table, header, row);
                } catch (Mistake mistake) {
                  problems.add(new Problem(row.place(), mistake.text()));
                }
              });
    }
    Map<String, Node> result = new LinkedHashMap<>(tree.fields());
    Arrays.stream(Kind.values())
        .filter(kind -> patches.keySet().stream().anyMatch(piece -> piece.kind() == kind))
        .forEach(kind -> rewrite(kind, result));
    return new Node.Fields(tree.place(), result);
  }

  private void row(Table table, Table.Row header, Table.Row row) throws Mistake {
    List<Integer> filled =
        row.cells().keySet().stream()
            .filter(
                column ->
                    !row.at(column).text().equals("-")
                        && !header.at(column).text().startsWith("#")
                        && NAMING.stream()
                            .noneMatch(word -> Headers.says(header.at(column).text(), word)))
            .toList();
    if (filled.isEmpty()) {
      return;
    }
    String id = row.at(memberColumn(header)).text();
    String storeys = row.at(Headers.column(header, "storeys")).text();
    List<Piece> pieces =
        pieces(
            id,
            storeys,
            row.at(Headers.column(header, "kind")).text()
                + " "
                + header.at(memberColumn(header)).text()
                + " "
                + table.name(),
            row.place());
    Kind kind = pieces.get(0).kind();
    Headers headers = Headers.of(kind.type);
    Draft draft = new Draft(row.place());
    for (int column : filled) {
      String title = header.at(column).text();
      Optional<Field> field = headers.find(title);
      if (field.isEmpty() && known(title)) {
        throw new Mistake(
            "'%s' başlığı %s için geçerli değil (%s). Hücreyi boşaltın.",
            "'%s' does not apply to %s, which is a %s. Empty the cell.",
            title,
            id,
            Text.of(Glossary.in(Language.TR, kind.word()), kind.word()));
      } else if (field.isEmpty()) {
        problems.add(
            Headers.unknown(title.isEmpty() ? row : header, column, title, headers.fields));
      } else if (!draft.put(
          field.get().path(),
          new Cells(problems)
              .read(row.at(column), field.get(), Headers.unit(title), row.place()))) {
        problems.add(Draft.twice(header.place(), title));
      }
    }
    for (Piece piece : pieces) {
      Place first = given.put(List.of(piece, storeys.isEmpty()), row.place());
      if (first != null) {
        throw new Mistake(
            "%s, %s katı için %s içinde de var. Birini silin.",
            "%s in storey %s is also at %s. Remove one.", id, piece.storey(), first);
      }
      Node.Fields patch = bars(draft.fields(), typeOf(piece), id);
      if (!patch.fields().isEmpty()) {
        patches.merge(piece, patch, Merger::merge);
      }
    }
  }

  /** The hint tells a column from a beam of the same name. */
  private List<Piece> pieces(String id, String storeys, String hint, Place place) throws Mistake {
    List<Piece> named = byId.getOrDefault(Glossary.caseless(id), List.of());
    if (named.isEmpty()) {
      throw new Mistake(
          "Modelde '%s' adlı kolon, kiriş ya da perde yok. %s",
          "The model has no column, beam or wall called '%s'. %s",
          id,
          Spelling.suggest(
              id,
              byId.values().stream()
                  .map(list -> member(list.get(0)).text("id"))
                  .sorted()
                  .toList()));
    }
    List<String> wanted =
        storeys.isEmpty()
            ? List.of()
            : names
                .storeys(
                    Tree.node(
                        place,
                        named.stream().anyMatch(piece -> piece.storey().equals(storeys))
                            ? storeys
                            : Arrays.stream(storeys.split("[;,]")).map(String::strip).toList()))
                .names();
    List<Piece> pieces =
        named.stream()
            .filter(piece -> wanted.isEmpty() || wanted.contains(piece.storey()))
            .toList();
    List<Piece> hinted =
        pieces.stream()
            .filter(
                piece ->
                    Glossary.spellings(piece.kind().word()).stream()
                        .anyMatch(Glossary.fold(hint)::contains))
            .toList();
    List<Piece> chosen = hinted.isEmpty() ? pieces : hinted;
    if (chosen.isEmpty()) {
      throw new Mistake(
          "%s, %s katında yok. Katı düzeltin.",
          "%s is not in %s. Correct the storey.", id, storeys);
    } else if (chosen.stream().map(Piece::kind).distinct().count() > 1) {
      throw new Mistake(
          "'%s' adında farklı türden elemanlar var. Bir 'tür' sütunu ekleyin.",
          "Members of different kinds are called '%s'. Add a 'kind' column.", id);
    }
    return chosen;
  }

  private Node.Fields member(Piece piece) {
    return (Node.Fields) tree.list(piece.kind().word() + "s").get(piece.entry());
  }

  private Node.Fields typeOf(Piece piece) {
    Node.Fields types = tree.map(piece.kind().word() + "Types");
    return types.map(Names.among(member(piece).text("type"), types.fields().keySet()));
  }

  /** A size only confirms the model's. Bars by face must add up to any count beside them. */
  private static Node.Fields bars(Node.Fields row, Node.Fields type, String id) throws Mistake {
    Map<String, Node> patch = new LinkedHashMap<>(row.fields());
    for (String size : SIZES) {
      Node said = patch.remove(size);
      String modelled =
          Tree.content(type.fields().getOrDefault(size, new Node.Empty(type.place())));
      if (said != null
          && !Tree.content(said)
              .replaceAll("\\.0+\\b", "")
              .equals(modelled.replaceAll("\\.0+\\b", ""))) {
        throw new Mistake(
            "%s listede %s, modelde %s boyutunda (mm). Liste başka bir sürüme ait olabilir; birini"
                + " düzeltin.",
            "%s measures %s in the schedule and %s in the model (mm). The schedule may be of"
                + " another revision; correct one.",
            id,
            Tree.content(said),
            modelled);
      }
    }
    Node.Fields bars = row.map("bars");
    if (Stream.of("alongX", "alongY", "count")
        .allMatch(key -> bars.text(key).matches("[0-9]{1,4}"))) {
      if (2 * (Integer.parseInt(bars.text("alongX")) + Integer.parseInt(bars.text("alongY"))) - 4
          != Integer.parseInt(bars.text("count"))) {
        throw new Mistake(
            "%s: yüzlerdeki çubuklar (köşeler dahil) toplam adedi vermiyor. Birini düzeltin.",
            "%s: the bars on the faces, corners included, do not add up to the count. Correct one.",
            id);
      }
      patch.put("bars", Tree.without(bars, "count"));
    }
    return new Node.Fields(row.place(), patch);
  }

  /** Splits each member's entry by the types that its storeys now have. */
  private void rewrite(Kind kind, Map<String, Node> result) {
    Map<String, Node> types = new LinkedHashMap<>(tree.map(kind.word() + "Types").fields());
    Map<String, String> made = new HashMap<>();
    List<Node> members = new ArrayList<>();
    List<Node> before = tree.list(kind.word() + "s");
    for (int i = 0; i < before.size(); i++) {
      Map<String, List<String>> storeys = new LinkedHashMap<>();
      for (String storey :
          before.get(i) instanceof Node.Fields member
              ? names.storeysOf(member)
              : List.<String>of()) {
        Piece piece = new Piece(kind, i, storey);
        Node.Fields patch = patches.get(piece);
        String base = member(piece).text("type");
        String name =
            patch == null
                ? base
                : made.computeIfAbsent(
                    base + Tree.content(patch),
                    content -> {
                      String fresh =
                          Stream.iterate(made.size() + 1, n -> n + 1)
                              .map(n -> base + "/" + n)
                              .filter(n -> !types.containsKey(n))
                              .findFirst()
                              .orElseThrow();
                      types.put(
                          fresh,
                          new Node.Fields(
                              patch.place(), Merger.merge(typeOf(piece), patch).fields()));
                      return fresh;
                    });
        storeys.computeIfAbsent(name, n -> new ArrayList<>()).add(storey);
      }
      if (before.get(i) instanceof Node.Fields member && !storeys.isEmpty()) {
        if (storeys.size() > 1 && !member.list("lean").isEmpty()) {
          problems.add(
              new Problem(
                  member.place(),
                  Text.of(
                      "%s eğik; donatısı kattan kata değişiyorsa her katı ayrı yazın.",
                      "%s leans; where its bars change by storey, list each storey as its own"
                          + " column.",
                      member.text("id"))));
        }
        storeys.forEach(
            (type, own) ->
                members.add(
                    Merger.merge(
                        member, Tree.fields(member.place(), "type", type, "storeys", own))));
      } else {
        members.add(before.get(i));
      }
    }
    result.put(kind.word() + "Types", new Node.Fields(tree.place(), types));
    result.put(kind.word() + "s", new Node.Items(tree.place(), members));
  }
}
