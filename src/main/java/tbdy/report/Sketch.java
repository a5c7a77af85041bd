package tbdy.report;

import java.util.List;
import org.apache.commons.text.StringEscapeUtils;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlOptions;
import org.openxmlformats.schemas.drawingml.x2006.spreadsheetDrawing.CTDrawing;
import tbdy.building.Point;

/** A drawing of native shapes, in points from its top left corner; it needs no fonts to make. */
final class Sketch {
  private static final int EMU = 12_700;
  private static final String XDR =
      "http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing";
  private static final String MAIN = "http://schemas.openxmlformats.org/drawingml/2006/main";

  private final StringBuilder xml = new StringBuilder();
  private final double width;
  private final double height;
  private int shapes;

  Sketch(double width, double height) {
    this.width = width;
    this.height = height;
  }

  /** Starts a picture at a row; {@link #end} ends it. */
  void begin(int row) {
    String size = extent("ext", width, height);
    xml.append(
            "<xdr:oneCellAnchor><xdr:from><xdr:col>0</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>")
        .append(row)
        .append("</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:from>")
        .append(size.replace("<a:", "<xdr:"))
        .append("<xdr:grpSp><xdr:nvGrpSpPr>")
        .append(identity())
        .append("<xdr:cNvGrpSpPr/></xdr:nvGrpSpPr><xdr:grpSpPr><a:xfrm><a:off x=\"0\" y=\"0\"/>")
        .append(size)
        .append("<a:chOff x=\"0\" y=\"0\"/>")
        .append(extent("chExt", width, height))
        .append("</a:xfrm></xdr:grpSpPr>");
    // Without a shape of its full size, the group would be stretched to fit.
    paths(
        List.of(
            List.of(
                new Point(0, 0),
                new Point(width, 0),
                new Point(width, height),
                new Point(0, height))),
        "FFFFFF",
        "D9D9D9",
        0.25);
  }

  void end() {
    xml.append("</xdr:grpSp><xdr:clientData/></xdr:oneCellAnchor>");
  }

  /** Filled rings, or with no fill open lines. Colours are hex. */
  void paths(List<List<Point>> paths, String fill, String ink, double pen) {
    if (paths.isEmpty()) {
      return;
    }
    open(new Point(0, 0), width, height);
    xml.append("<a:custGeom><a:pathLst>");
    for (List<Point> path : paths) {
      xml.append("<a:path w=\"")
          .append(emu(width))
          .append("\" h=\"")
          .append(emu(height))
          .append("\">");
      for (int i = 0; i < path.size(); i++) {
        String step = i == 0 ? "moveTo" : "lnTo";
        xml.append("<a:").append(step).append("><a:pt x=\"").append(emu(path.get(i).x()));
        xml.append("\" y=\"")
            .append(emu(path.get(i).y()))
            .append("\"/></a:")
            .append(step)
            .append('>');
      }
      xml.append(fill.isEmpty() ? "" : "<a:close/>").append("</a:path>");
    }
    xml.append("</a:pathLst></a:custGeom>").append(paint(fill));
    xml.append("<a:ln w=\"")
        .append(emu(pen))
        .append("\">")
        .append(paint(ink))
        .append("</a:ln></xdr:spPr></xdr:sp>");
  }

  /** The room that a label takes: its width and its height. */
  static Point room(String text, int size) {
    return new Point(0.62 * size * text.length() + 2, 1.25 * size);
  }

  /** Text about a centre. */
  void label(Point centre, String text, int size, String ink, boolean bold) {
    Point room = room(text, size);
    open(centre.minus(room.times(0.5)), room.x(), room.y());
    xml.append(
            "<a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom><a:noFill/></xdr:spPr><xdr:txBody>")
        .append(
            "<a:bodyPr wrap=\"none\" lIns=\"0\" tIns=\"0\" rIns=\"0\" bIns=\"0\" anchor=\"ctr\"/>")
        .append("<a:p><a:pPr algn=\"ctr\"/><a:r><a:rPr sz=\"")
        .append(100 * size)
        .append(bold ? "\" b=\"1\">" : "\">")
        .append(paint(ink))
        .append("<a:latin typeface=\"Calibri\"/></a:rPr><a:t>")
        .append(StringEscapeUtils.escapeXml10(text))
        .append("</a:t></a:r></a:p></xdr:txBody></xdr:sp>");
  }

  /** Parsing the whole at once is many times quicker than adding shape after shape. */
  void drawOn(SXSSFSheet sheet) {
    sheet.createDrawingPatriarch();
    String whole =
        "<xdr:wsDr xmlns:xdr=\"%s\" xmlns:a=\"%s\">%s</xdr:wsDr>".formatted(XDR, MAIN, xml);
    try {
      sheet
          .getDrawingPatriarch()
          .getCTDrawing()
          .set(
              CTDrawing.Factory.parse(whole, new XmlOptions().setLoadReplaceDocumentElement(null)));
    } catch (XmlException e) {
      throw new IllegalStateException(e);
    }
  }

  private void open(Point corner, double across, double down) {
    xml.append("<xdr:sp><xdr:nvSpPr>").append(identity()).append("<xdr:cNvSpPr/></xdr:nvSpPr>");
    xml.append("<xdr:spPr><a:xfrm><a:off x=\"")
        .append(emu(corner.x()))
        .append("\" y=\"")
        .append(emu(corner.y()));
    xml.append("\"/>").append(extent("ext", across, down)).append("</a:xfrm>");
  }

  private String identity() {
    return "<xdr:cNvPr id=\"" + ++shapes + "\" name=\"Plan " + shapes + "\"/>";
  }

  private static String extent(String tag, double across, double down) {
    return "<a:" + tag + " cx=\"" + emu(across) + "\" cy=\"" + emu(down) + "\"/>";
  }

  private static String paint(String colour) {
    return colour.isEmpty()
        ? "<a:noFill/>"
        : "<a:solidFill><a:srgbClr val=\"" + colour + "\"/></a:solidFill>";
  }

  private static long emu(double points) {
    return Math.round(points * EMU);
  }
}
