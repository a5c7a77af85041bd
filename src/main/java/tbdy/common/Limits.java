package tbdy.common;

/** The most that an input may hold. Each is far above real use, and is refused quickly. */
public final class Limits {
  public static final long FILE_BYTES = 200L << 20;

  /** Of YAML or JSON, which takes far more memory than its text. */
  public static final int TREE_CHARACTERS = 30 << 20;

  public static final int NESTING = 40;

  /** Values in one file, once its aliases are expanded. */
  public static final int VALUES = 3_000_000;

  /** Of a workbook, unzipped. */
  public static final long UNZIPPED_BYTES = 100L << 20;

  /** Each counts once for every storey that it stands in. */
  public static final int MEMBERS = 200_000;

  private Limits() {}

  public static void members(Place place, long count) {
    require(place, count, MEMBERS, Text.of("eleman", "members"));
  }

  public static void require(Place place, long count, long most, Text what) {
    if (count > most) {
      throw new BadInputException(
          place,
          Text.of(
              "Dosya sınırı aşıyor: en çok %s %s okunur. Doğru dosya olduğunu denetleyin ya da"
                  + " binayı bloklarına ayırın.",
              "The file is over a limit: at most %s %s are read. Check that it is the right file,"
                  + " or split the building into its blocks.",
              most,
              what));
    }
  }
}
