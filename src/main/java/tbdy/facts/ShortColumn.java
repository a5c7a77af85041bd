package tbdy.facts;

/** A column that can bend over part of its height only, with its greatest flexural strengths. */
public record ShortColumn(
    String id,
    String storey,
    String direction,
    double freeHeight,
    Input footStrength,
    Input headStrength)
    implements Subject {}
