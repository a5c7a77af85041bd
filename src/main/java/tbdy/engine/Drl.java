package tbdy.engine;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tbdy.common.Place;
import tbdy.common.SourceFile;

/** The text of a DRL file, cut into its rules. Blanking keeps every character in its place. */
public final class Drl {
  private static final Pattern QUOTED_OR_COMMENT =
      Pattern.compile(
          "(?s)\"[^\"\\\\\n]*+(?:\\\\.[^\"\\\\\n]*+)*+\"|'[^'\\\\\n]*+(?:\\\\.[^'\\\\\n]*+)*+'"
              + "|//[^\n]*|/\\*.*?\\*/");
  private static final Pattern RULE = Pattern.compile("(?m)^[ \t]*rule\\s+(?:\"([^\"]*)\"|(\\S+))");

  /** A stretch of the file, with and without what stands between quotes. */
  public record Part(int start, String text, String bare) {}

  /** One rule: its annotations, its conditions and its consequence. */
  public record Block(String name, Place place, Part head, Part when, Part then) {}

  private final SourceFile file;
  private final String text;
  private final String bare;
  private final List<Block> blocks = new ArrayList<>();

  public Drl(SourceFile file) {
    this.file = file;
    text = blank(file.text(), false);
    bare = blank(file.text(), true);
    List<MatchResult> starts = RULE.matcher(text).results().toList();
    for (int i = 0; i < starts.size(); i++) {
      MatchResult rule = starts.get(i);
      int next = i + 1 < starts.size() ? starts.get(i + 1).start() : text.length();
      int then = word("then", rule.end(), next);
      int when = word("when", rule.end(), then);
      blocks.add(
          new Block(
              requireNonNullElse(rule.group(1), rule.group(2)),
              place(rule.start()),
              part(rule.end(), when),
              part(when, then),
              part(then, word("end(?=[ \t]*(\n|$))", then, next))));
    }
  }

  public SourceFile file() {
    return file;
  }

  public List<Block> blocks() {
    return blocks;
  }

  public Part whole() {
    return part(0, text.length());
  }

  public Place place(int offset) {
    return file.line(1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count());
  }

  private Part part(int from, int to) {
    return new Part(from, text.substring(from, to), bare.substring(from, to));
  }

  private int word(String word, int from, int to) {
    Matcher found = Pattern.compile("(?<![\\w.$])" + word + "\\b").matcher(bare).region(from, to);
    return found.find() ? found.start() : to;
  }

  private static String blank(String source, boolean quotesToo) {
    char[] characters = source.toCharArray();
    Matcher found = QUOTED_OR_COMMENT.matcher(source);
    while (found.find()) {
      int kept = characters[found.start()] == '/' ? 0 : 1;
      for (int i = found.start() + kept; (kept == 0 || quotesToo) && i < found.end() - kept; i++) {
        characters[i] = characters[i] == '\n' ? '\n' : ' ';
      }
    }
    return new String(characters);
  }
}
