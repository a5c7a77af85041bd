package tbdy.common;

import java.io.ByteArrayOutputStream;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.json.JsonMapper;

/** Writes JSON with the same bytes on every platform. */
public final class Json {
  private static final JsonMapper MAPPER =
      JsonMapper.builder().enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN).build();

  private Json() {}

  public static String pretty(JsonNode tree) {
    return writer().writeValueAsString(tree) + "\n";
  }

  /** The same as UTF-8, which takes half the memory. */
  public static ByteArrayOutputStream bytes(JsonNode tree) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    writer().writeValue(out, tree);
    out.write('\n');
    return out;
  }

  private static ObjectWriter writer() {
    DefaultPrettyPrinter printer =
        new DefaultPrettyPrinter(
                Separators.createDefaultInstance()
                    .withObjectNameValueSpacing(Separators.Spacing.AFTER))
            .withObjectIndenter(new DefaultIndenter(" ", "\n"));
    return MAPPER.writer().with(printer);
  }
}
