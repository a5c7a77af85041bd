package tbdy.input.sheet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import tbdy.building.Building;
import tbdy.building.Member;
import tbdy.common.Language;
import tbdy.common.Numbers;
import tbdy.common.Text;
import tbdy.input.file.BuildingWriter;
import tbdy.input.file.Glossary;
import tools.jackson.databind.JsonNode;

/** The bar schedule of the members that have no bars, with a row for each storey of each. */
public final class BlankSchedule {
  private static final Map<Schedule.Kind, String> COLUMNS =
      Map.of(
          Schedule.Kind.COLUMN,
              "size diameter bars bars.alongX bars.alongY hoops hoops.legsX hoops.legsY hoops.hook"
                  + " hoops.endLength hoops.jointSpacing lap.zone lap.length lap.spacing cover",
          Schedule.Kind.BEAM,
              "size top.start top.span top.end bottom.start bottom.span bottom.end web stirrups"
                  + " stirrups.legs stirrups.hook stirrups.first stirrups.endLength cover",
          Schedule.Kind.WALL,
              "thickness web.vertical web.horizontal web.tiesPerM2 web.tieDiameter boundary.length"
                  + " boundary.bars boundary.hoops boundary.hoops.legsAcross"
                  + " boundary.hoops.legsAlong boundary.hoops.hook cover");

  /** A member in a storey, with its type as the building file has it. */
  record Entry(String id, String storey, JsonNode type) {}

  private final Map<Schedule.Kind, List<Entry>> entries = new EnumMap<>(Schedule.Kind.class);

  public BlankSchedule(Building building) {
    JsonNode tree = new BuildingWriter(building).tree();
    for (Building.Storey storey : building.storeys()) {
      BiConsumer<Schedule.Kind, Map.Entry<Member, String>> add =
          (kind, member) -> {
            JsonNode type = tree.path(kind.word() + "Types").path(member.getValue());
            if (member.getKey().isIn(storey.name())
                && Stream.of("bars", "top", "web").noneMatch(type::has)) {
              entries
                  .computeIfAbsent(kind, k -> new ArrayList<>())
                  .add(new Entry(member.getKey().id(), storey.name(), type));
            }
          };
      building.columns().forEach(m -> add.accept(Schedule.Kind.COLUMN, Map.entry(m, m.type())));
      building.beams().forEach(m -> add.accept(Schedule.Kind.BEAM, Map.entry(m, m.type())));
      building.walls().forEach(m -> add.accept(Schedule.Kind.WALL, Map.entry(m, m.type())));
    }
  }

  public int size() {
    return entries.values().stream().mapToInt(List::size).sum();
  }

  Map<Schedule.Kind, List<Entry>> entries() {
    return entries;
  }

  static List<Field> fields(Schedule.Kind kind) {
    return Arrays.stream(requireNonNull(COLUMNS.get(kind)).split(" "))
        .map(name -> Headers.of(kind.type).find(name).orElseThrow())
        .toList();
  }

  /** Only the size is filled in. */
  static Object value(Entry entry, Field field, Language language) {
    JsonNode value = entry.type().path(field.name());
    return value.isMissingNode() || field.name().equals("cover")
        ? ""
        : Cells.write(value, field, language);
  }

  static Text member() {
    return Text.of("eleman", "member");
  }

  /** One table for all three kinds. */
  public String csv(Language language) {
    List<String> headers =
        new ArrayList<>(
            List.of(
                member().in(language),
                Glossary.in(language, "storey"),
                Glossary.in(language, "kind")));
    entries.keySet().stream()
        .flatMap(kind -> fields(kind).stream())
        .map(field -> field.header(language))
        .distinct()
        .forEach(headers::add);
    List<List<String>> rows = new ArrayList<>(List.of(headers));
    entries.forEach(
        (kind, members) -> {
          List<Field> fields = fields(kind);
          for (Entry entry : members) {
            List<String> row =
                new ArrayList<>(
                    List.of(entry.id(), entry.storey(), Glossary.in(language, kind.word())));
            row.addAll(Collections.nCopies(headers.size() - row.size(), ""));
            for (Field field : fields) {
              Object value = value(entry, field, language);
              row.set(
                  headers.indexOf(field.header(language)),
                  value instanceof Double number
                      ? Numbers.show(number, 10).replace(".", language.pick(",", "."))
                      : value.toString());
            }
            rows.add(row);
          }
        });
    return CsvFile.write(rows, language);
  }
}
