package tbdy.facts;

/**
 * A row of the table of uses, which a rule inserts. The building file's use must be one of them.
 */
public record UseClass(String use, int useClass) {}
