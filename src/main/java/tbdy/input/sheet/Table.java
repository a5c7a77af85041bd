package tbdy.input.sheet;

import java.text.Normalizer;
import java.util.List;
import java.util.SortedMap;
import org.apache.poi.ss.util.CellReference;
import tbdy.common.Place;

/**
 * A sheet or a CSV file as text.
 *
 * @param name "" for a CSV file
 * @param rows only those that hold anything
 */
record Table(String name, List<Row> rows) {

  /** How a sheet stores a value. */
  enum Stored {
    TEXT,
    NUMBER,
    DATE,
    ERROR
  }

  /** One value. */
  record Cell(String text, Stored stored) {
    static final Cell EMPTY = new Cell("", Stored.TEXT);

    Cell {
      text =
          Normalizer.normalize(
              text.replace('\u00A0', ' ').replace("\u200B", "").strip(), Normalizer.Form.NFC);
    }
  }

  /** The cells that are not empty, by their column from 0. */
  record Row(Place place, SortedMap<Integer, Cell> cells) {
    Cell at(int column) {
      return cells.getOrDefault(column, Cell.EMPTY);
    }
  }

  static String letter(int column) {
    return CellReference.convertNumToColString(column);
  }
}
