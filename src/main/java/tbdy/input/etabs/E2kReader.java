package tbdy.input.etabs;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import tbdy.building.Building;
import tbdy.building.DesignerModel;
import tbdy.common.Node;
import tbdy.common.SourceFile;

/** Reads an ETABS text model, as a building file's tree or as the designer's own analysis model. */
public final class E2kReader {
  /** The designer's model, and what it lacks of the file. */
  public record Own(DesignerModel model, List<Building.ImportNote> notes) {}

  private E2kReader() {}

  public static boolean reads(Path file) {
    return Set.of("e2k", "$et").contains(SourceFile.extension(file));
  }

  public static Node.Fields read(SourceFile source) {
    return new E2kBuilding(new E2kObjects(source)).tree();
  }

  public static Own asSubmitted(SourceFile source) {
    E2kObjects objects = new E2kObjects(source);
    objects.faces.forEach(
        face ->
            objects.notes.count(
                E2kNotes.THICK_SHELLS,
                face.made() != null
                    && face.made().section().term("MODELINGTYPE", "PLATETYPE").contains("THICK")));
    objects.faces.forEach(face -> objects.notes.count(E2kNotes.UNMESHED, face.isUnmeshable()));
    objects.notes.count(
        E2kNotes.SECOND_ORDER,
        !Set.of("", "NONE").contains(objects.file.options("PDELTA").term("METHOD")));
    return new Own(new E2kModel(objects).model(), objects.notes.notes());
  }
}
