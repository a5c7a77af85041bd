package tbdy.input.etabs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import tbdy.input.file.Omissions;

/** The load patterns, the mass source, and the vertical loads on each object. */
final class E2kLoads {
  final boolean lumped;

  private final E2kFile file;
  private final Omissions notes;
  private final String patterns;
  private final boolean ownMass;
  private final boolean addedMass;

  /** The share of each pattern that is mass. */
  private final Map<String, Double> shares = new LinkedHashMap<>();

  private final Map<List<String>, List<Entry>> assigned = new HashMap<>();

  E2kLoads(E2kFile file, Omissions notes) {
    this.file = file;
    this.notes = notes;
    // Version 9 calls a pattern a load case.
    patterns = file.lines("LOADPATTERN").isEmpty() ? "LOADCASE" : "LOADPATTERN";
    Optional<Entry> source =
        file.objects("MASSSOURCE", 1).values().stream()
            .max(Comparator.comparing(s -> s.yes("ISDEFAULT")));
    Entry old = file.options("MASSOPTIONS");
    ownMass = source.map(s -> s.yes("INCLUDEELEMENTS")).orElse(!old.term("SOURCE").equals("LOADS"));
    addedMass = source.map(s -> s.yes("INCLUDEADDEDMASS")).orElse(ownMass);
    lumped = source.map(s -> s.yes("LUMPATSTORIES")).orElse(old.yes("STORYLEVELONLY"));
    source
        .filter(s -> s.yes("INCLUDELOADS"))
        .ifPresent(
            s ->
                file.lines("MASSSOURCELOAD").stream()
                    .filter(line -> line.word(0).equals(s.word(0)))
                    .forEach(line -> shares.merge(line.word(1), line.numberAt(2), Double::sum)));
    file.lines("MASSOPTIONS").stream()
        .filter(
            line -> old.term("SOURCE").contains("LOAD") && line.word(0).equalsIgnoreCase("LOAD"))
        .forEach(line -> shares.merge(line.word(1), line.numberAt(3), Double::sum));
    for (String keyword : List.of("POINTLOAD", "LINELOAD", "AREALOAD")) {
      file.lines(keyword)
          .forEach(
              line ->
                  assigned
                      .computeIfAbsent(
                          List.of(keyword, line.word(0), line.word(1)), key -> new ArrayList<>())
                      .add(new Entry(line.place, line.words).with(line, 2)));
    }
  }

  /** The mass that the designer counts in a cubic metre of a member with these modifiers. */
  double density(Material material, double massModifier, double weightModifier) {
    double selfWeights =
        shares.entrySet().stream()
            .mapToDouble(
                e ->
                    e.getValue()
                        * file.find(patterns, e.getKey())
                            .map(p -> p.number(0, "SELFWEIGHT"))
                            .orElse(0.0))
            .sum();
    return (ownMass ? material.density() * massModifier : 0)
        + selfWeights * material.weight() * weightModifier / E2kFile.GRAVITY;
  }

  /** The mass assigned to an object, over a power of length. */
  double addedMass(Entry object, int power, String... keys) {
    return addedMass ? object.number(0, keys) * file.per(power + 1) : 0;
  }

  /** The least share of any live load in the mass; empty where there is no live load. */
  OptionalDouble liveShare() {
    Set<String> used =
        assigned.values().stream()
            .flatMap(List::stream)
            .map(load -> load.text("LC"))
            .collect(Collectors.toSet());
    file.lines("SHELLUNIFORMLOADSET").forEach(line -> used.add(line.word(2)));
    return file.objects(patterns, 1).values().stream()
        .filter(
            p ->
                p.term("TYPE").contains("LIVE")
                    && !p.term("TYPE").contains("ROOF")
                    && used.contains(p.word(0)))
        .mapToDouble(p -> shares.getOrDefault(p.word(0), 0.0))
        .min();
  }

  Load onPoint(Entry point) {
    return sum(
        "POINTLOAD",
        point,
        load ->
            vertical(load, load.text("LC"), load.has("FZ"), -load.number(0, "FZ") * file.force));
  }

  /** The total on a frame of some length. */
  Load onLine(Entry line, double length) {
    return sum(
        "LINELOAD",
        line,
        load -> {
          String type = load.term("TYPE");
          double total =
              switch (type) {
                case "UNIFF" -> load.number(0, "FVAL") * file.per(1) * length;
                case "TRAPF" ->
                    (load.number(0, "FSTART") + load.number(0, "FEND"))
                        / 2
                        * file.per(1)
                        * length
                        * (load.number(1, "RDEND") - load.number(0, "RDSTART"));
                case "POINTF" -> load.number(0, "FVAL") * file.force;
                default -> 0;
              };
          Load read =
              vertical(
                  load,
                  load.text("LC"),
                  type.endsWith("F") && sense(load) != 0,
                  sense(load) * total);
          notes.count(E2kNotes.SPREAD_LOADS, !read.isNone() && !type.equals("UNIFF"));
          return read;
        });
  }

  Load onArea(Entry area) {
    return sum(
        "AREALOAD",
        area,
        load ->
            load.term("TYPE").equals("UNIFLOADSET")
                ? file.lines("SHELLUNIFORMLOADSET").stream()
                    .filter(set -> set.word(0).equals(load.word(4)))
                    .map(set -> vertical(set, set.word(2), true, set.numberAt(4) * file.per(2)))
                    .reduce(Load.NONE, Load::plus)
                : vertical(
                    load,
                    load.text("LC"),
                    load.term("TYPE").equals("UNIFF") && sense(load) != 0,
                    sense(load) * load.number(0, "FVAL") * file.per(2)));
  }

  /** The objects that carry a load, whether or not anything else is assigned to them. */
  List<Entry> loaded(String keyword) {
    return List.copyOf(file.objects(keyword, 2).values());
  }

  private Load sum(String keyword, Entry object, Function<Entry, Load> read) {
    return assigned
        .getOrDefault(List.of(keyword, object.word(0), object.word(1)), List.of())
        .stream()
        .map(read)
        .reduce(Load.NONE, Load::plus);
  }

  /** 1 for downwards, -1 for upwards, and 0 for any other direction. */
  private static int sense(Entry load) {
    return load.term("DIR").startsWith("GRAV") ? 1 : load.term("DIR").startsWith("Z") ? -1 : 0;
  }

  /**
   * A pattern of no known type counts as dead load if all of it is mass, and as live if some is.
   */
  private Load vertical(Entry load, String pattern, boolean isVertical, double down) {
    String type = file.definition(patterns, pattern, load).term("TYPE");
    double share = shares.getOrDefault(pattern, 0.0);
    boolean live = type.contains("LIVE") || (type.equals("OTHER") && share > 0 && share < 1);
    boolean dead = type.contains("DEAD") || (type.equals("OTHER") && share >= 1);
    boolean snow = type.equals("SNOW");
    if (!isVertical || !(dead || live || snow)) {
      notes.count(E2kNotes.OTHER_LOADS, !Set.of("SEISMIC", "QUAKE", "WIND").contains(type));
      return Load.NONE;
    }
    return new Load(
        dead ? down : 0, live ? down : 0, snow ? down : 0, share * down / E2kFile.GRAVITY);
  }
}
