package tbdy.common;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The building, the rules or an output path cannot be used; holds every problem found. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private final transient List<Problem> problems;

  public BadInputException(Collection<Problem> problems) {
    super(problems.stream().map(p -> p.in(Language.EN)).collect(Collectors.joining("\n")));
    this.problems =
        problems.stream()
            .distinct()
            .sorted(
                Comparator.comparing((Problem p) -> p.place().file())
                    .thenComparingInt(p -> p.place().line()))
            .toList();
  }

  public BadInputException(Place place, Text message) {
    this(List.of(new Problem(place, message)));
  }

  public BadInputException(Path file, Text message) {
    this(new Place(file.toString(), 0), message);
  }

  public static BadInputException unreadable(Path folder, Exception cause) {
    return new BadInputException(
        folder,
        Text.of(
            "Klasör okunamıyor (%s). İzinleri denetleyin.",
            "The folder cannot be read (%s). Check its permissions.",
            String.valueOf(cause.getMessage())));
  }

  public static void throwIfAny(Collection<Problem> problems) {
    if (!problems.isEmpty()) {
      throw new BadInputException(problems);
    }
  }

  public List<Problem> problems() {
    return problems;
  }
}
