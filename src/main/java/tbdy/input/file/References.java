package tbdy.input.file;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tbdy.building.Building;
import tbdy.building.Fittings;
import tbdy.building.Foundations;
import tbdy.building.Member;
import tbdy.building.Members;
import tbdy.building.Precast;
import tbdy.building.Soils;
import tbdy.common.Numbers;
import tbdy.common.Place;
import tbdy.common.Problem;
import tbdy.common.Spelling;
import tbdy.common.Text;

/** The mistakes between a file's lists: a name that leads nowhere, or a profile that cannot be. */
public final class References {
  private static final double SAME_DEPTH = 1e-3;

  private final Building building;
  private final Function<Object, Place> places;
  private final List<Problem> problems = new ArrayList<>();

  private References(Building building, Function<Object, Place> places) {
    this.building = building;
    this.places = places;
  }

  public static List<Problem> of(Building building, Function<Object, Place> places) {
    References all = new References(building, places);
    all.profile();
    all.tests();
    all.footings();
    all.precast();
    all.names(requireNonNullElse(building.components(), List.of()), Fittings.Component::id);
    all.names(requireNonNullElse(building.slopes(), List.of()), Soils.Slope::id);
    List<Soils.RetainingWall> walls = requireNonNullElse(building.retainingWalls(), List.of());
    all.names(walls, Soils.RetainingWall::id);
    walls.forEach(all::retaining);
    return all.problems;
  }

  private void profile() {
    double reached = 0;
    for (Soils.Layer layer :
        building.soilLayers().stream()
            .sorted(Comparator.comparingDouble(Soils.Layer::top))
            .toList()) {
      if (layer.bottom() <= layer.top()) {
        add(
            layer,
            "Tabakanın altı üstünden derinde olmalıdır. 'top' ve 'bottom' değerlerini düzeltin.",
            "A layer's bottom must be deeper than its top. Correct 'top' and 'bottom'.");
      } else if (layer.top() > reached + SAME_DEPTH) {
        add(
            layer,
            "Zemin profilinde %s m ile %s m arasında boşluk var. Bir tabaka ekleyin ya da"
                + " derinlikleri düzeltin.",
            "The soil profile has a gap from %s m to %s m. Add a layer, or correct the depths.",
            reached,
            layer.top());
      } else if (layer.top() < reached - SAME_DEPTH) {
        add(
            layer,
            "Tabakalar %s m ile %s m arasında üst üste biniyor. Derinlikleri düzeltin.",
            "The layers overlap from %s m to %s m. Correct the depths.",
            layer.top(),
            reached);
      }
      reached = Math.max(reached, layer.bottom());
    }
  }

  private void withinProfile(Object item, double depth) {
    double bottom =
        building.soilLayers().stream()
            .mapToDouble(Soils.Layer::bottom)
            .max()
            .orElse(Double.MAX_VALUE);
    if (depth >= bottom) {
      add(
          item,
          "%s m derinlik, %s m'de biten zemin profilinin altında. Profili uzatın.",
          "The depth of %s m is below the soil profile, which ends at %s m. Extend the profile.",
          depth,
          bottom);
    }
  }

  /** A test has no id of its own. */
  public static String nameOf(Soils.SptTest test) {
    return test.borehole() + " " + Numbers.show(test.depth(), 6) + " m";
  }

  private void tests() {
    Set<String> boreholes = names(building.boreholes(), Soils.Borehole::id);
    names(building.sptTests(), References::nameOf);
    for (Soils.SptTest test : building.sptTests()) {
      known(test, List.of(test.borehole()), boreholes, "boreholes");
      withinProfile(test, test.depth());
      if (test.depth() == 0
          || building.boreholes().stream()
              .anyMatch(b -> b.id().equals(test.borehole()) && b.depth() < test.depth())) {
        add(
            test,
            "Deney sondajın dışında kalıyor. Derinliğini m cinsinden verin.",
            "The test lies outside its borehole. Give its depth in m.");
      }
    }
  }

  private void footings() {
    Set<String> footings = names(building.footings(), Foundations.Footing::id);
    Set<String> uprights =
        ids(Stream.concat(building.columns().stream(), building.walls().stream()));
    Map<String, Foundations.Footing> taken = new HashMap<>();
    for (Foundations.Footing footing : building.footings()) {
      known(footing, footing.members(), uprights, "columns, walls");
      withinProfile(footing, footing.depth());
      for (String member : footing.members().isEmpty() ? uprights : footing.members()) {
        Foundations.Footing other = taken.put(member, footing);
        if (other != null && !(other.kind().equals("strip") && footing.kind().equals("strip"))) {
          add(
              footing,
              "%s hem %s hem %s temeline oturuyor. 'members' listelerini düzeltin.",
              "%s stands on both %s and %s. Correct their 'members'.",
              member,
              other.id(),
              footing.id());
          break;
        }
      }
      boolean piled =
          Stream.of(footing.pileType(), footing.pilesX(), footing.pilesY(), footing.pileSpacing())
              .allMatch(Objects::nonNull);
      if (piled != footing.kind().equals("pile-cap")) {
        add(
            footing,
            "Kazık başlığı, ve yalnız o, pileType, pilesX, pilesY ve pileSpacing alır. Bunları ya"
                + " da 'kind' alanını düzeltin.",
            "A pile cap, and nothing else, takes pileType, pilesX, pilesY and pileSpacing. Correct"
                + " these, or 'kind'.");
      }
    }
    names(building.tieBeams(), Foundations.TieBeam::id);
    for (Foundations.TieBeam beam : building.tieBeams()) {
      known(beam, List.of(beam.from(), beam.to()), footings, "footings");
      if (beam.from().equals(beam.to())) {
        add(
            beam,
            "Bağ kirişinin iki ucu aynı temelde. Birini düzeltin.",
            "Both ends of the tie beam are on one footing. Correct one.");
      }
    }
  }

  private void retaining(Soils.RetainingWall wall) {
    if (wall.height() == 0
        || wall.angle() < 60
        || wall.angle() > 120
        || wall.waterHeight() > wall.height()) {
      add(
          wall,
          "Duvarın yüksekliği sıfırdan büyük, sırt açısı 60° ile 120° arasında, su da duvardan"
              + " alçak olmalıdır. Düzeltin.",
          "The wall needs a height, a back between 60° and 120°, and water no higher than itself."
              + " Correct it.");
    }
  }

  private void precast() {
    names(building.connections(), Precast.Connection::id);
    names(requireNonNullElse(building.splices(), List.of()), Precast.Splice::id);
    names(building.panels(), Precast.Panel::id);
    names(building.panelJoints(), Precast.PanelJoint::id);
    Set<String> beams = ids(building.beams().stream());
    Map<List<String>, Precast.Connection> taken = new HashMap<>();
    for (Precast.Connection connection : building.connections()) {
      known(connection, connection.members(), beams, "beams");
      List<List<String>> joined =
          building.storeys().stream()
              .flatMap(
                  storey ->
                      building.beams().stream()
                          .filter(
                              beam ->
                                  beam.isIn(storey.name()) && connection.joins(beam, storey.name()))
                          .map(beam -> List.of(beam.id(), storey.name())))
              .toList();
      if (joined.isEmpty() && beams.containsAll(connection.members())) {
        add(
            connection,
            "%s bağlantısı hiçbir elemanda değil: kirişleri o katlarda yok. 'storeys' alanını"
                + " düzeltin.",
            "The connection %s is on no member: its beams are not in its storeys. Correct"
                + " 'storeys'.",
            connection.id());
      }
      joined.stream().filter(beam -> taken.put(beam, connection) != null).toList().stream()
          .limit(1)
          .forEach(
              beam ->
                  add(
                      connection,
                      "%s kirişinin %s katında iki bağlantısı var. Birinden silin.",
                      "The beam %s has two connections in storey %s. Remove it from one.",
                      beam.get(0),
                      beam.get(1)));
    }
    Set<String> walls = ids(building.walls().stream());
    building.panels().forEach(panel -> known(panel, panel.members(), walls, "walls"));
    for (Precast.PanelJoint joint : building.panelJoints()) {
      known(joint, joint.members(), walls, "walls");
      if (joint.kind().equals("vertical")
          && walls.containsAll(joint.members())
          && !meet(joint.members())) {
        add(
            joint,
            "Düşey derz, birinin ucu ötekine değen iki perdeyi birleştirir. 'members' listesini"
                + " düzeltin.",
            "A vertical joint joins two walls, one of which ends on the other. Correct 'members'.");
      }
    }
  }

  private boolean meet(List<String> ids) {
    List<Members.Wall> walls =
        building.walls().stream().filter(wall -> ids.contains(wall.id())).toList();
    return Set.copyOf(ids).size() == 2
        && walls.stream()
            .anyMatch(
                a ->
                    walls.stream()
                        .anyMatch(b -> !a.id().equals(b.id()) && building.endOn(a, b).isPresent()));
  }

  private static Set<String> ids(Stream<? extends Member> members) {
    return members.map(Member::id).collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private <T> Set<String> names(List<T> items, Function<T, String> name) {
    Set<String> names = new LinkedHashSet<>();
    for (T item : items) {
      if (!names.add(name.apply(item))) {
        add(
            item,
            "'%s' yinelenmiş. Birini silin ya da yeniden adlandırın.",
            "'%s' is a duplicate. Remove or rename one.",
            name.apply(item));
      }
    }
    return names;
  }

  private void known(Object item, List<String> names, Set<String> defined, String where) {
    names.stream()
        .filter(name -> !defined.contains(name))
        .forEach(
            name ->
                add(
                    item,
                    "'%s' tanımlı değil (%s). %s",
                    "'%s' is not defined (%s). %s",
                    name,
                    where,
                    Spelling.suggest(name, defined)));
  }

  private void add(Object item, String tr, String en, Object... arguments) {
    problems.add(new Problem(places.apply(item), Text.of(tr, en, arguments)));
  }
}
