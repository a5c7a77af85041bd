package tbdy.engine;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.kie.internal.builder.KnowledgeBuilderError;
import tbdy.common.Place;
import tbdy.common.Problem;
import tbdy.common.SourceFile;
import tbdy.common.Text;

/** Turns the compiler's errors into a file, a line and a short cause. */
final class CompileErrors {
  /** What the Java compiler says of a consequence. Its line is the rule's first. */
  private static final Pattern JAVA_ERROR = Pattern.compile("Rule Compilation error (.*)");

  private CompileErrors() {}

  static Problem explain(KnowledgeBuilderError error, Map<String, SourceFile> sources) {
    String source =
        error.getResource() == null ? "" : String.valueOf(error.getResource().getSourcePath());
    SourceFile file = sources.get(source);
    int line = error.getLines().length > 0 ? Math.max(0, error.getLines()[0]) : 0;
    Place place = file == null ? new Place(source, line) : file.line(line);
    Matcher java = JAVA_ERROR.matcher(error.getMessage());
    if (java.find()) {
      return new Problem(
          place,
          Text.of(
              "Bu satırda başlayan kuralın 'then' bölümü derlenemiyor: %s. Düzeltin.",
              "The 'then' part of the rule that starts on this line does not compile: %s. Correct"
                  + " it.",
              java.group(1).strip()));
    }
    String cause =
        error
            .getMessage()
            .lines()
            .map(String::strip)
            .filter(text -> !text.isEmpty())
            .limit(2)
            .collect(Collectors.joining(" "));
    return new Problem(
        place,
        Text.of(
            "Kural derlenemiyor: %s. Bu satırı düzeltin.",
            "The rule does not compile: %s. Correct this line.", cause));
  }

  /** A syntax error is followed by another with no line, which says nothing new. */
  static List<Problem> withoutEchoes(List<Problem> problems) {
    List<Problem> placed = problems.stream().filter(problem -> problem.place().line() > 0).toList();
    return placed.isEmpty() ? problems : placed;
  }
}
