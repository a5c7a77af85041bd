package tbdy.facts;

/** An earthquake, with the number of pairs in the set that were recorded in it. */
public record RecordedEarthquake(String id, int pairs) implements Subject {}
