package tbdy.report;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tbdy.audit.Verdict;
import tbdy.common.BadInputException;
import tbdy.common.Numbers;
import tbdy.common.Text;
import tbdy.engine.Status;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;

/** What became of the failures between two result files. */
public final class Resubmission {
  private static final int MOST_MEMBERS = 12;
  private static final List<Text> HEADINGS =
      List.of(
          Text.of("GİDERİLEN", "CURED"),
          Text.of("SÜREN", "REMAINS"),
          Text.of("YENİ", "NEW"),
          Text.of(
              "GİDERİLDİĞİ GÖSTERİLMEYEN: artık veri eksik ya da kapsanmıyor",
              "NOT SHOWN TO BE CURED: now missing data, or not covered"),
          Text.of(
              "KALKAN: eleman artık yok ya da kural ona uygulanmıyor",
              "GONE: the member is no longer there, or the rule no longer applies to it"));

  /** A member's findings in either direction count as one, since the worse direction can change. */
  private record Key(String clause, String rule, String subject, String storey, String direction) {
    String where() {
      return Stream.of(subject, storey, direction.toUpperCase(Locale.ROOT))
          .filter(p -> !p.isEmpty())
          .collect(Collectors.joining(" / "));
    }
  }

  private record State(Status status, double ratio, String message) {
    State worse(State other) {
      return status.compareTo(other.status) < 0 || (status == other.status && ratio >= other.ratio)
          ? this
          : other;
    }
  }

  private final Map<Key, State> states = new LinkedHashMap<>();
  private final Set<String> unsettled = new HashSet<>();
  private final Map<String, JsonNode> head = new HashMap<>();

  private Resubmission(Path file) {
    JsonMapper mapper =
        JsonMapper.builder().disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).build();
    try (JsonParser parser = mapper.createParser(file)) {
      parser.nextToken();
      for (String name = parser.nextName(); name != null; name = parser.nextName()) {
        if (parser.nextToken() == JsonToken.START_ARRAY && name.equals("findings")) {
          head.put(name, mapper.createArrayNode());
          while (parser.nextToken() == JsonToken.START_OBJECT) {
            add(mapper.readTree(parser));
          }
        } else if (Set.of("verdict", "provenance", "review").contains(name)) {
          head.put(name, mapper.readTree(parser));
        } else {
          parser.skipChildren();
        }
      }
      verdict();
      requireNonNull(head.get("findings"));
    } catch (RuntimeException unreadable) {
      throw new BadInputException(
          file,
          Files.exists(file)
              ? Text.of(
                  "Bu, 'tbdy check' komutunun yazdığı tam bir .json sonucu değil. O dosyayı verin.",
                  "This is not a whole .json result of 'tbdy check'. Give that file.")
              : Text.of(
                  "Böyle bir dosya yok. Adını ve klasörünü denetleyin.",
                  "No such file. Check its name and folder."));
    }
    for (JsonNode decision : part("review")) {
      boolean rejected = text(decision, "decision").equals("reject");
      states.put(
          new Key(text(decision, "clause"), "review", "", "", ""),
          new State(rejected ? Status.FAIL : Status.PASS, 0, text(decision, "note")));
    }
  }

  private JsonNode part(String name) {
    return head.getOrDefault(name, JsonNodeFactory.instance.missingNode());
  }

  private Verdict verdict() {
    return Verdict.valueOf(part("verdict").asString().toUpperCase(Locale.ROOT));
  }

  private static String text(JsonNode node, String key) {
    return node.path(key).isString() ? node.path(key).asString() : "";
  }

  private void add(JsonNode finding) {
    Status status =
        Status.valueOf(text(finding, "status").toUpperCase(Locale.ROOT).replace('-', '_'));
    String clause = text(finding, "clause");
    String subject = text(finding, "subject");
    String rule = text(finding, "rule");
    if (status == Status.MISSING_DATA || status == Status.NOT_COVERED || status == Status.MANUAL) {
      unsettled.add(clause + "\n" + subject);
    }
    // A clause that adopts another repeats its worst finding.
    if (rule.isEmpty() || !text(finding, "message").matches("(See|Bkz\\.) [0-9T].*")) {
      states.merge(
          new Key(
              clause,
              rule,
              subject,
              text(finding, "storey"),
              subject.isEmpty() ? text(finding, "direction") : ""),
          new State(
              status,
              finding.path("ratio").asDouble(0),
              status == Status.FAIL ? text(finding, "message") : ""),
          State::worse);
    }
  }

  public static List<Text> between(Path oldFile, Path newFile, boolean all) {
    Resubmission before = new Resubmission(oldFile);
    Resubmission after = new Resubmission(newFile);
    List<List<Key>> lists =
        Stream.<List<Key>>generate(ArrayList::new).limit(HEADINGS.size()).toList();
    before.states.keySet().stream()
        .filter(before::fails)
        .forEach(key -> lists.get(after.fate(key)).add(key));
    after.states.keySet().stream()
        .filter(key -> after.fails(key) && !before.fails(key))
        .forEach(lists.get(2)::add);
    List<Text> lines = new ArrayList<>();
    lines.add(
        Text.of(
            "%s → %s: %s giderildi, %s sürüyor, %s yeni",
            "%s → %s: %s cured, %s remain, %s new",
            Words.of(before.verdict()),
            Words.of(after.verdict()),
            lists.get(0).size(),
            lists.get(1).size(),
            lists.get(2).size()));
    if (!before
        .part("provenance")
        .at("/rules/sha256")
        .equals(after.part("provenance").at("/rules/sha256"))) {
      lines.add(
          Text.of(
              "! İki sonuç farklı kurallarla bulunmuş.",
              "! The two results come from different rules."));
    }
    for (int i = 0; i < lists.size(); i++) {
      if (i < 3 || !lists.get(i).isEmpty()) {
        lines.add(Text.of("\n%s (%s)", "\n%s (%s)", HEADINGS.get(i), lists.get(i).size()));
        list(lists.get(i), before, after, all, lines);
      }
    }
    return lines;
  }

  private boolean fails(Key key) {
    State state = states.get(key);
    return state != null && state.status() == Status.FAIL;
  }

  /** The index of the heading under which an earlier failure now belongs. */
  private int fate(Key key) {
    State state = states.get(key);
    if (state == null) {
      boolean open =
          unsettled.contains(key.clause() + "\n" + key.subject())
              || unsettled.contains(key.clause() + "\n");
      return open ? 3 : 4;
    }
    return state.status() == Status.FAIL ? 1 : state.status().compareTo(Status.WARNING) < 0 ? 3 : 0;
  }

  private static void list(
      List<Key> keys, Resubmission before, Resubmission after, boolean all, List<Text> lines) {
    Map<String, List<Key>> byClause =
        keys.stream()
            .collect(Collectors.groupingBy(Key::clause, LinkedHashMap::new, Collectors.toList()));
    byClause.forEach(
        (clause, members) -> {
          for (Key key :
              members.subList(0, all ? members.size() : Math.min(MOST_MEMBERS, members.size()))) {
            State failure = requireNonNull((after.fails(key) ? after : before).states.get(key));
            String ratios = before.ratio(key) + " → " + after.ratio(key);
            lines.add(
                Text.plain(
                    "  "
                        + (clause + " " + key.where()).strip()
                        + (ratios.equals("– → –") ? "" : " [" + ratios + "]")
                        + ": "
                        + failure.message()));
          }
          if (!all && members.size() > MOST_MEMBERS) {
            lines.add(
                Text.of(
                    "  %s: %s tane daha; hepsi için --all",
                    "  %s: %s more; --all lists them", clause, members.size() - MOST_MEMBERS));
          }
        });
  }

  private String ratio(Key key) {
    State state = states.get(key);
    return state == null || state.ratio() == 0 ? "–" : Numbers.show(state.ratio(), 3);
  }
}
