package tbdy.engine;

import java.util.List;
import tbdy.common.Text;

/** A chapter of the register, with its clauses in the code's order. */
public record Chapter(String id, Text title, List<String> applies, List<Clause> clauses) {}
