package tbdy.input.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import tbdy.common.BadInputException;
import tbdy.common.Language;
import tbdy.common.Limits;
import tbdy.common.SourceFile;
import tbdy.common.Text;

/** Reads and writes CSV as Excel does, with whichever separator the user's Windows has. */
final class CsvFile {
  /** Excel would run a cell that starts with one of these. */
  private static final String FORMULA = "=+-@";

  private CsvFile() {}

  /** The separator is the one that makes most of a header. */
  static Table read(SourceFile file, ToIntFunction<Table> headers) {
    List<BadInputException> errors = new ArrayList<>();
    Optional<Table> best =
        Stream.of(';', ',', '\t', '|')
            .flatMap(
                separator -> {
                  try {
                    return Stream.of(parse(file, separator, headers));
                  } catch (BadInputException e) {
                    errors.add(e);
                    return Stream.empty();
                  }
                })
            .max(Comparator.comparingInt(headers));
    if (best.isEmpty() || (headers.applyAsInt(best.get()) == 0 && !errors.isEmpty())) {
      throw errors.get(0);
    }
    return best.get();
  }

  private static Table parse(SourceFile file, char separator, ToIntFunction<Table> headers) {
    List<Table.Row> rows = new ArrayList<>();
    int line = 1;
    int widest = 0;
    int last = 0;
    long count = 0;
    CSVFormat format =
        CSVFormat.EXCEL
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setLenientEof(false)
            .get();
    try (CSVParser parser = CSVParser.parse(file.text(), format)) {
      for (CSVRecord record : parser) {
        Table.Row row = new Table.Row(file.line(line), new TreeMap<>());
        count += record.size();
        Limits.require(row.place(), count, Limits.VALUES, Text.of("hücre", "cells"));
        for (int i = 0; i < record.size(); i++) {
          Table.Cell cell =
              new Table.Cell(
                  record.get(i).replaceFirst("^'(?=[" + Pattern.quote(FORMULA) + "])", ""),
                  Table.Stored.TEXT);
          if (!cell.text().isEmpty()) {
            row.cells().put(i, cell);
          }
        }
        if (!row.cells().isEmpty()) {
          rows.add(row);
          last = record.size();
          widest = Math.max(widest, row.cells().lastKey() + 1);
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(
          file.line(line),
          Text.of(
              "Burada açılan bir tırnak kapanmıyor; dosya yarım kalmış olabilir. Yeniden kaydedin.",
              "A quote that opens here does not close; the file may be cut short. Save it again."));
    }
    Table table = new Table("", rows);
    if (last < widest && !file.text().endsWith("\n") && headers.applyAsInt(table) > 0) {
      throw new BadInputException(
          rows.get(rows.size() - 1).place(),
          Text.of(
              "Dosya bu satırın ortasında bitiyor. Yeniden kaydedin; satır tamsa sonuna bir satır"
                  + " sonu ekleyin.",
              "The file ends in the middle of this row. Save it again, or end the row with a line"
                  + " break if it is whole."));
    }
    return table;
  }

  /** The mark makes Excel read it as UTF-8, and a Turkish Excel expects semicolons. */
  static String write(List<List<String>> rows, Language language) {
    CSVFormat format = CSVFormat.EXCEL.builder().setDelimiter(language.pick(";", ",")).get();
    return rows.stream()
        .map(
            row ->
                format.format(
                    row.stream()
                        .map(
                            text ->
                                !text.isEmpty() && FORMULA.indexOf(text.charAt(0)) >= 0
                                    ? "'" + text
                                    : text)
                        .toArray()))
        .collect(Collectors.joining("\r\n", "\uFEFF", "\r\n"));
  }
}
