package tbdy.input.sta4cad;

import static tbdy.input.sta4cad.Tree.fields;

import java.util.function.BiFunction;
import java.util.function.Function;
import tbdy.common.Node;
import tbdy.common.Place;

/** What the report's earthquake pages declare, as keys of the building file. */
final class GprClaims {
  private GprClaims() {}

  static Node.Fields of(GprReport report, Place place) {
    Function<String, String> word = pattern -> report.text(pattern).orElse("");
    BiFunction<String, Double, Object> number =
        (pattern, unit) ->
            report
                .number(pattern)
                .filter(value -> value > 0)
                .<Object>map(value -> unit * value)
                .orElse("");
    String system = word.apply("KATSAYISI +D +:.{0,80} - ([AB]\\d\\d) *$");
    return fields(
        place,
        "system",
        system.isEmpty() ? "" : fields(place, "x", system, "y", system),
        "method",
        !word.apply("DEPREM ANALIZI +: (MOD)").isEmpty()
            ? "modal"
            : !word.apply("DEPREM ANALIZI +: (E.DE.ER)").isEmpty() ? "equivalent-load" : "",
        "declared",
        fields(
            place,
            "DTS",
            word.apply("DTS +: ([1-4]a?)\\b"),
            "BYS",
            word.apply("BYS +: ([1-8])\\b"),
            "BKS",
            word.apply("BKS +: ([1-3])\\b"),
            "HN",
            number.apply("BYS +:.{0,20}Hn=([0-9.]{1,6})m", 1.0),
            "period",
            fields(
                place,
                "x",
                number.apply("peryodları Tx=([0-9.]{1,6})", 1.0),
                "y",
                number.apply("peryodları Tx=[0-9.]+ +Ty=([0-9.]{1,6})", 1.0)),
            "baseShear",
            fields(
                place,
                "x",
                number.apply("X Deprem kontrol:.{0,80}>>> *([0-9.]{1,10})", St4Reader.KN_PER_TONNE),
                "y",
                number.apply(
                    "Y Deprem kontrol:.{0,80}>>> *([0-9.]{1,10})", St4Reader.KN_PER_TONNE))));
  }
}
