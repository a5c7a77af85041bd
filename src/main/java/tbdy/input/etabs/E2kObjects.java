package tbdy.input.etabs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tbdy.building.DesignerModel.Spot;
import tbdy.common.Limits;
import tbdy.common.SourceFile;
import tbdy.common.Text;
import tbdy.input.file.Omissions;

/** The storeys, lines, areas and points of the file, in their places in space; in kN and m. */
final class E2kObjects {
  private static final int MOST_CORNERS = 2000;
  private static final double FURTHEST = 1e7;

  /** A point in one storey, with what is assigned to it. */
  record Pin(Entry entry, Spot at, Load load) {}

  final E2kFile file;
  final Omissions notes = E2kNotes.counter();
  final E2kLoads loads;

  /** From the base up. */
  final Map<String, Double> elevations = new LinkedHashMap<>();

  final List<Line> lines = new ArrayList<>();
  final List<Face> faces = new ArrayList<>();
  final List<Pin> pins = new ArrayList<>();

  private final List<String> storeys;
  private final List<Face> openings;
  private final Map<String, Optional<Line.Made>> sections = new HashMap<>();

  E2kObjects(SourceFile source) {
    file = new E2kFile(source);
    loads = new E2kLoads(file, notes);
    List<Entry> levels = new ArrayList<>(file.objects("STORY", 1).values());
    Collections.reverse(levels);
    if (levels.size() < 2) {
      throw E2kFile.damaged(source.line(0), Text.of("kat yok", "it has no storey"));
    }
    Limits.members(
        source.line(0),
        file.lines("LINEASSIGN").size() + file.lines("AREAASSIGN").size() + levels.size());
    double z = levels.get(0).number(0, "ELEV") * file.length;
    for (Entry level : levels) {
      z += elevations.isEmpty() ? 0 : level.positive("HEIGHT") * file.length;
      elevations.put(level.word(0), z);
    }
    storeys = List.copyOf(elevations.keySet());
    assigned("LINE").forEach(this::line);
    assigned("AREA").forEach(this::face);
    openings = faces.stream().filter(Face::isOpening).toList();
    for (Entry point : assigned("POINT")) {
      notes.count(E2kNotes.LINKS, point.has("LINKPROP") || point.has("PANELZONE"));
      pins.add(new Pin(point, spot(point.word(0), point, 0), loads.onPoint(point)));
    }
  }

  private Collection<Entry> assigned(String kind) {
    Map<List<String>, Entry> all = new LinkedHashMap<>(file.objects(kind + "ASSIGN", 2));
    loads
        .loaded(kind + "LOAD")
        .forEach(
            load -> all.putIfAbsent(load.words.subList(0, 2), new Entry(load.place, load.words)));
    return all.values();
  }

  /** A point's third number is its distance below the storey. */
  private Spot spot(String name, Entry user, double storeysDown) {
    Entry point = file.definition("POINT", name, user);
    int storey = storeys.indexOf(user.word(1));
    if (storey < 0 || storeysDown < 0 || storeysDown > storey) {
      throw E2kFile.damaged(
          user.place,
          Text.of(
              "\"%s\" katı tanımlı değil ya da eleman tabanın altına iniyor",
              "the storey \"%s\" is not defined, or the member reaches below the base",
              user.word(1)));
    }
    Spot spot =
        new Spot(
            point.numberAt(1) * file.length,
            point.numberAt(2) * file.length,
            requireNonNull(elevations.get(storeys.get(storey - (int) storeysDown)))
                - (point.words.size() > 3 ? point.numberAt(3) * file.length : 0));
    if (spot.length() > FURTHEST) {
      throw E2kFile.damaged(point.place, Text.of("nokta çok uzakta", "the point is too far away"));
    }
    return spot;
  }

  private static boolean hasSection(Entry entry) {
    return !entry.text("SECTION").isEmpty() && !entry.term("SECTION").equals("NONE");
  }

  private void line(Entry entry) {
    Entry template = file.definition("LINE", entry.word(0), entry);
    Spot from = spot(template.word(2), entry, template.numberAt(4));
    Spot to = spot(template.word(3), entry, 0);
    double length = to.plus(from, -1).length();
    Line.Made made =
        hasSection(entry)
            ? sections
                .computeIfAbsent(entry.text("SECTION"), name -> section(name, entry))
                .orElse(null)
            : null;
    notes.count(E2kNotes.UNKNOWN_SECTIONS, hasSection(entry) && made == null);
    notes.count(E2kNotes.LINKS, entry.has("LINKPROP"));
    if (length > 0.005) {
      lines.add(new Line(entry, from, to, made, loads.onLine(entry, length)));
    }
  }

  private Optional<Line.Made> section(String name, Entry user) {
    Entry section = file.definition("FRAMESECTION", name, user);
    return Shape.of(section, file.length)
        .map(
            shape ->
                new Line.Made(
                    section, shape, Material.of(file, section.text("MATERIAL"), section)));
  }

  private void face(Entry entry) {
    Entry template = file.definition("AREA", entry.word(0), entry);
    int count = (int) Math.max(0, Math.min(MOST_CORNERS, template.numberAt(2)));
    List<Spot> corners =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    spot(
                        template.word(3 + i),
                        entry,
                        template.words.size() > 3 + count ? template.numberAt(3 + count + i) : 0))
            .distinct()
            .toList();
    Face face =
        new Face(
            entry,
            corners,
            hasSection(entry) && !entry.yes("OPENING") ? shell(entry) : null,
            loads.onArea(entry));
    if (face.area() > 1e-4) {
      faces.add(face);
    }
  }

  private Face.@Nullable Made shell(Entry user) {
    Entry section = file.definition("SHELLPROP", user.text("SECTION"), user);
    double thickness =
        section.number(0, "SLABTHICKNESS", "WALLTHICKNESS", "TM", "DECKSLABDEPTH", "SLABDEPTH")
            * file.length;
    if (notes.count(
        E2kNotes.UNKNOWN_SECTIONS,
        thickness <= 0 || section.text("MATERIAL", "CONCMATERIAL").isEmpty())) {
      return null;
    }
    boolean deck = section.term("PROPTYPE").equals("DECK");
    boolean ribbed = deck || Set.of("RIBBED", "WAFFLE").contains(section.term("SLABTYPE"));
    double rib =
        deck
            ? section.number(0, "DECKRIBDEPTH", "RIBDEPTH")
            : section.number(0, "OVERALLDEPTH") - thickness / file.length;
    double width =
        (section.number(0, "SLABRIBWIDTHTOP", "DECKRIBWIDTHTOP", "RIBWIDTH")
                + section.number(0, "SLABRIBWIDTHBOTTOM", "DECKRIBWIDTHBOTTOM", "RIBWIDTH"))
            / 2;
    double hollow =
        Stream.of(
                "SLABRIBSPACING",
                "SLABRIBSPACING1",
                "SLABRIBSPACING2",
                "DECKRIBSPACING",
                "RIBSPACING")
            .filter(section::has)
            .mapToDouble(key -> 1 - Math.min(1, width / section.positive(key)))
            .reduce(1, (a, b) -> a * b);
    notes.count(E2kNotes.SLAB_KINDS, ribbed);
    return new Face.Made(
        section,
        Material.of(file, section.text("MATERIAL", "CONCMATERIAL"), section),
        thickness,
        thickness + (ribbed ? Math.max(0, rib) * file.length * (1 - hollow) : 0),
        deck || section.term("MODELINGTYPE", "TYPE").equals("MEMBRANE"));
  }

  /** Whether a point is held up by a support of its own. */
  boolean isHeld(Spot spot) {
    return pins.stream()
        .anyMatch(pin -> pin.at().equals(spot) && pin.entry().term("RESTRAINT").contains("UZ"));
  }

  /** The openings in the plane of an area. */
  List<Face> openingsIn(Face face) {
    return openings.stream().filter(face::holds).toList();
  }
}
