package tbdy.common;

/**
 * Where something stands in a user's file.
 *
 * @param line from 1; 0 where no one line is meant
 */
public record Place(String file, int line) {
  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file;
  }
}
