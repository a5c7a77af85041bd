package tbdy.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import tbdy.building.Accelerogram;
import tbdy.building.Quantity;
import tbdy.common.BadInputException;
import tbdy.common.SourceFile;
import tbdy.common.Text;

/** Reads one component of a ground motion, as AFAD (.asc) or PEER (.AT2) publish it. */
public final class RecordFile {
  private static final double CM_PER_G = 981;
  private static final int MOST_SAMPLES = 200_000;
  private static final String NUMBER = "([-+]?[0-9]*\\.?[0-9]+(?:[EeDd][-+]?[0-9]+)?)";
  private static final Pattern SAMPLE = Pattern.compile("\\G[\\s,]*" + NUMBER);

  private final SourceFile file;
  private final List<String> lines;

  private RecordFile(SourceFile file) {
    this.file = file;
    lines = file.text().lines().toList();
  }

  public static Accelerogram read(SourceFile file) {
    return switch (SourceFile.extension(file.path())) {
      case "asc" -> new RecordFile(file).afad();
      case "at2" -> new RecordFile(file).peer();
      default ->
          throw new BadInputException(
              file.path(),
              Text.of(
                  "Bu tür kayıt okunmuyor. AFAD .asc ya da PEER .AT2 dosyası verin.",
                  "This kind of record is not read. Give an AFAD .asc or a PEER .AT2 file."));
    };
  }

  /** Lines of "KEY: value", and then a sample to a line. */
  private Accelerogram afad() {
    int header =
        (int) lines.stream().takeWhile(line -> line.contains(":") || line.isBlank()).count();
    String unit =
        field("^UNITS:\\s*(\\S+)", header, "UNITS")
            .toLowerCase(Locale.ROOT)
            .replace("^", "")
            .replace("²", "2");
    Double perG =
        Map.of("cm/s2", CM_PER_G, "gal", CM_PER_G, "m/s2", CM_PER_G / 100, "g", 1.0).get(unit);
    if (perG == null) {
      throw notAcceleration(1);
    }
    return samples(
        header,
        number(field("^SAMPLING_INTERVAL_S:\\s*" + NUMBER, header, "SAMPLING_INTERVAL_S")),
        number(field("^NDATA:\\s*" + NUMBER, header, "NDATA")),
        perG);
  }

  /** Four lines, the last with the count and the step either after their names or before them. */
  private Accelerogram peer() {
    if (lines.size() > 2 && !lines.get(2).matches("(?i).*ACCELERATION.*UNITS OF G\\b.*")) {
      throw notAcceleration(3);
    }
    boolean named = lines.size() > 3 && lines.get(3).contains("=");
    return samples(
        4,
        number(
            field(
                named ? "DT\\s*=\\s*" + NUMBER : "^\\s*[0-9]+[\\s,]+" + NUMBER + ".*NPTS",
                4,
                "DT")),
        number(field(named ? "NPTS\\s*=\\s*" + NUMBER : "^\\s*([0-9]+).*NPTS", 4, "NPTS")),
        1);
  }

  private String field(String pattern, int header, String name) {
    return lines.stream()
        .limit(header)
        .map(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE)::matcher)
        .filter(Matcher::find)
        .map(found -> found.group(1))
        .findFirst()
        .orElseThrow(() -> damaged(1, Text.of("başlıkta %s yok", "its header has no %s", name)));
  }

  private Accelerogram samples(int header, double step, double count, double perG) {
    if (step < 1e-4 || step > 0.1 || count < 2 || count > MOST_SAMPLES) {
      throw damaged(
          1,
          Text.of(
              "%s s aralıklı %s örnek bir deprem kaydı olamaz",
              "a step of %s s with %s samples is no earthquake record", step, count));
    }
    DoubleStream.Builder all = DoubleStream.builder();
    for (int i = header; i < lines.size(); i++) {
      Matcher sample = SAMPLE.matcher(lines.get(i));
      int end = 0;
      while (sample.find()) {
        all.add(number(sample.group(1)) / perG);
        end = sample.end();
      }
      if (!lines.get(i).substring(end).isBlank()) {
        throw damaged(
            i + 1,
            Text.of(
                "bu satırda sayı olmayan bir şey var",
                "this line holds something that is no number"));
      }
    }
    double[] samples = all.build().toArray();
    if (samples.length != count) {
      throw damaged(
          lines.size(),
          Text.of(
              "başlık %s örnek bildiriyor, dosyada %s var",
              "its header promises %s samples, and it holds %s", count, samples.length));
    }
    double peak = Arrays.stream(samples).map(Math::abs).max().orElseThrow();
    if (peak == 0 || !Quantity.ACCELERATION.admits(peak)) {
      throw damaged(
          header + 1, Text.of("en büyük ivmesi %s g", "its greatest acceleration is %s g", peak));
    }
    return new Accelerogram(step, samples);
  }

  private static double number(String text) {
    return Double.parseDouble(text.replace('D', 'E').replace('d', 'E'));
  }

  private BadInputException notAcceleration(int line) {
    return new BadInputException(
        file.line(line),
        Text.of(
            "Bu bir ivme kaydı değil. Hız ya da yerdeğiştirme yerine ivme dosyasını verin.",
            "This is not a record of acceleration. Give that file, and not velocity or"
                + " displacement."));
  }

  private BadInputException damaged(int line, Text cause) {
    return new BadInputException(
        file.line(line),
        Text.of(
            "Kayıt bozuk: %s. Dosyayı yeniden indirin.",
            "The record is damaged: %s. Download the file again.", cause));
  }
}
