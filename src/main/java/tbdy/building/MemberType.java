package tbdy.building;

import org.jspecify.annotations.Nullable;

/** A section, which may override the building's materials. */
public interface MemberType {
  @Nullable String concrete();

  @Nullable String rebar();

  @Nullable Double cover();
}
