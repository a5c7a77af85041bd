package tbdy.facts;

/** The dominant period without and with the infill's struts. */
public record InfillPeriod(String direction, double bare, double infilled) implements Subject {}
