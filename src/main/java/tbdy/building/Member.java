package tbdy.building;

import org.jspecify.annotations.Nullable;

/** Anything with an id that stands in some storeys. */
public interface Member {
  String id();

  /** Null for every storey. */
  @Nullable Storeys storeys();

  default boolean isIn(String storey) {
    Storeys storeys = storeys();
    return storeys == null || storeys.names().contains(storey);
  }
}
