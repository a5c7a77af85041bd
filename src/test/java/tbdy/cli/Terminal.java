package tbdy.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** Runs commands as a user would, and keeps what the last one printed. */
final class Terminal {
  String out = "";
  String err = "";

  int run(Object... arguments) {
    StringWriter printed = new StringWriter();
    StringWriter errors = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(printed),
            new PrintWriter(errors),
            Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    out = printed.toString();
    err = errors.toString();
    return status;
  }
}
