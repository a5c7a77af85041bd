package tbdy.building;

import java.util.List;

/** The records of a time-history analysis, as files or by their spectra at 5% damping. */
public record GroundMotions(
    @Key(
            value = "How the records were fitted to the spectrum",
            oneOf = {"scaled", "matched"})
        String fitting,
    @Key(
            value = "The level that they stand for",
            oneOf = {"DD1", "DD2", "DD3", "DD4"})
        String level,
    @Key(value = "Rising periods of the spectra", is = Quantity.PERIOD) List<Double> periods,
    @Key(value = "The pairs of horizontal components", least = 1) List<Pair> records) {

  /** The two horizontal components of one recording. */
  public record Pair(
      @Key("Name of the record") String name,
      @Key("The earthquake that it was recorded in") String earthquake,
      @Key(value = "Scale factor of both components", is = Quantity.POSITIVE) double scale,
      @Key(value = "Unscaled spectrum of the first component", is = Quantity.ACCELERATION)
          List<Double> first,
      @Key(value = "Unscaled spectrum of the second component", is = Quantity.ACCELERATION)
          List<Double> second,
      @Key(
              value =
                  "The two components as AFAD .asc or PEER .AT2 files, from this file's folder;"
                      + " instead of the spectra",
              most = 2)
          List<String> files) {}
}
