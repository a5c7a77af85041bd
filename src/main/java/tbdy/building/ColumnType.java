package tbdy.building;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A column's section and bars, in mm. */
@Alternatives({"size", "diameter", "outline"})
public record ColumnType(
    @Key(value = "Sides along local x and y", is = Quantity.COLUMN_SIDE, least = 2, most = 2)
        @Nullable List<Double> size,
    @Key(value = "Diameter of a round column", is = Quantity.COLUMN_SIDE) @Nullable Double diameter,
    @Key(
            value =
                "Corners [x, y] of a polygonal column, from its 'at'; its bars are given by count",
            is = Quantity.SECTION)
        @Nullable List<List<Double>> outline,
    @Key("Longitudinal bars") @Nullable Bars bars,
    @Key("Hoops and crossties") @Nullable Hoops hoops,
    @Key("Lap splice of the longitudinal bars") @Nullable Lap lap,
    @Key(value = "Overrides materials.concrete", form = Notation.CONCRETE)
        @Nullable String concrete,
    @Key(value = "Overrides materials.rebar", form = Notation.REBAR) @Nullable String rebar,
    @Key(value = "Overrides materials.cover", is = Quantity.COVER) @Nullable Double cover)
    implements MemberType {

  /** Bars around the section. */
  @Alternatives({"alongX alongY", "count"})
  public record Bars(
      @Key(value = "Bar diameter", is = Quantity.BAR) double diameter,
      @Key(value = "Bars on a face along local x, corners included", is = Quantity.FACE_BARS)
          @Nullable Integer alongX,
      @Key(value = "Bars on a face along local y, corners included", is = Quantity.FACE_BARS)
          @Nullable Integer alongY,
      @Key(value = "All bars of this size", is = Quantity.COUNT) @Nullable Integer count,
      @Key(
              value = "Bars of other sizes; all are then spread evenly around the section",
              form = Notation.BARS)
          @Nullable String others) {

    public BarSet all() {
      int own = count != null ? count : 2 * (requireNonNull(alongX) + requireNonNull(alongY)) - 4;
      return BarSet.parse(requireNonNullElse(others, "")).with(own, diameter);
    }

    public int total() {
      return all().count();
    }
  }

  /** Transverse steel. */
  public record Hoops(
      @Key(value = "Bar diameter", is = Quantity.BAR) @Nullable Double diameter,
      @Key(value = "Legs that run along local x", is = Quantity.COUNT) @Nullable Integer legsX,
      @Key(value = "Legs that run along local y", is = Quantity.COUNT) @Nullable Integer legsY,
      @Key(value = "Hook angle", is = Quantity.ANGLE) @Nullable Double hook,
      @Key(value = "Length of each confined end", is = Quantity.ZONE) @Nullable Double endLength,
      @Key(value = "Spacing in the confined ends", is = Quantity.SPACING)
          @Nullable Double endSpacing,
      @Key(value = "Spacing between the ends", is = Quantity.SPACING) @Nullable Double midSpacing,
      @Key(value = "Spacing in the joint above", is = Quantity.SPACING)
          @Nullable Double jointSpacing,
      @Key("Of a round column: true for one continuous spiral") @Nullable Boolean spiral,
      @Key(value = "Closed hoops in one layer", is = Quantity.COUNT) @Nullable Integer closedHoops,
      @Key(
              value = "Crossties in one layer, in the direction that has more",
              is = Quantity.NOT_NEGATIVE)
          @Nullable Integer crossties) {}

  /** Where and how the bars are lapped. */
  public record Lap(
      @Key(
              value = "Where the lap lies",
              oneOf = {"middle", "bottom", "top"})
          @Nullable String zone,
      @Key(value = "Lap length", is = Quantity.ZONE) @Nullable Double length,
      @Key(value = "Hoop spacing along the lap", is = Quantity.SPACING) @Nullable Double spacing,
      @Key(value = "Share of the bars lapped at one section; absent means all", is = Quantity.SHARE)
          @Nullable Double share) {}
}
