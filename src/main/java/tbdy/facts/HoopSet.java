package tbdy.facts;

/** The pieces that make up one layer of hoops in a column's end or a wall's end zone. */
public record HoopSet(
    String id, String storey, boolean wall, Input closedHoops, Input crossties, Input mostLegs)
    implements Subject {}
