package tbdy.building;

import java.util.List;

/** The names of the storeys that a member stands in. */
public record Storeys(List<String> names) {}
