package tbdy.building;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ground and its hazard. */
public record Site(
    @Key(
            value = "Local soil class",
            oneOf = {"ZA", "ZB", "ZC", "ZD", "ZE", "ZF"})
        @Nullable String soil,
    @Key("Ground motion level DD-1") @Nullable Level DD1,
    @Key("Ground motion level DD-2") @Nullable Level DD2,
    @Key("Ground motion level DD-3") @Nullable Level DD3,
    @Key("Ground motion level DD-4") @Nullable Level DD4) {

  /** One level: map values, or design values that already hold the soil's effect. */
  @Alternatives({"Ss S1", "SDS SD1"})
  public record Level(
      @Key(value = "Map value at short periods", is = Quantity.MAP_VALUE) @Nullable Double Ss,
      @Key(value = "Map value at 1 s", is = Quantity.MAP_VALUE) @Nullable Double S1,
      @Key(value = "Design value at short periods", is = Quantity.MAP_VALUE) @Nullable Double SDS,
      @Key(value = "Design value at 1 s", is = Quantity.MAP_VALUE) @Nullable Double SD1,
      @Key("A site-specific spectrum, used in place of the standard one")
          @Nullable Spectrum spectrum) {}

  /** Elastic accelerations at 5% damping, straight between the points. */
  public record Spectrum(
      @Key(value = "Rising periods, from 0", is = Quantity.PERIOD, least = 2) List<Double> periods,
      @Key(value = "Horizontal acceleration at each period", is = Quantity.ACCELERATION, least = 2)
          List<Double> horizontal,
      @Key(value = "Vertical acceleration at each period", is = Quantity.ACCELERATION)
          List<Double> vertical) {}

  /** The level with this key, DD1 to DD4. */
  public @Nullable Level level(String key) {
    return switch (key) {
      case "DD1" -> DD1;
      case "DD2" -> DD2;
      case "DD3" -> DD3;
      default -> DD4;
    };
  }
}
