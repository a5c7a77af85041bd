package tbdy.cli;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import tbdy.common.Language;
import tbdy.common.Resources;

/** The help and the complaints about a command line, in the language that it asks for. */
final class Usage {
  private Usage() {}

  /** Parsing may fail before it reaches the option. */
  static Language language(String[] arguments) {
    String line = " " + String.join(" ", arguments).toLowerCase(Locale.ROOT) + " ";
    return line.matches("(?s).* --lang[ =]tr .*")
        ? Language.TR
        : line.matches("(?s).* --lang[ =]en .*") ? Language.EN : Language.ofSystem();
  }

  /** The library writes English, which is replaced phrase by phrase. */
  static String in(Language language, String english) {
    String text = english;
    if (language == Language.TR) {
      for (String line :
          Resources.text("usage.tr.txt").lines().filter(l -> !l.startsWith("#")).toList()) {
        String[] pair = line.split(" => ", 2);
        text =
            text.replaceAll(
                Pattern.quote(pair[0]).replace(" ", "\\E\\s+\\Q"),
                Matcher.quoteReplacement(pair[1]));
      }
    }
    return text;
  }

  static String help(CommandLine command, Language language) {
    if (language == Language.TR) {
      command.getCommandSpec().usageMessage().width(200);
    }
    return in(language, command.getUsageMessage(CommandLine.Help.Ansi.OFF));
  }
}
