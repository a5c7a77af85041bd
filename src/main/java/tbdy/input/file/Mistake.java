package tbdy.input.file;

import tbdy.common.Text;

/** What is wrong with one value; the binder adds where it stands. */
public final class Mistake extends Exception {
  private static final long serialVersionUID = 1L;
  private final transient Text text;

  public Mistake(String tr, String en, Object... arguments) {
    super(en, null, false, false);
    text = Text.of(tr, en, arguments);
  }

  public Text text() {
    return text;
  }
}
