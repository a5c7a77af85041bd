package tbdy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import tbdy.audit.GivenFacts;
import tbdy.common.SourceFile;
import tbdy.engine.Departure;
import tbdy.engine.PackFolder;
import tbdy.engine.Packs;
import tbdy.engine.Vocabulary;
import tbdy.engine.authoring.Reference;
import tbdy.input.file.Schema;

/** With -Dregenerate, it rewrites what is stale. */
class GeneratedFilesTest {
  private static void expect(String path, String fresh) throws IOException {
    if (System.getProperty("regenerate") != null) {
      Files.writeString(Path.of(path), fresh);
    }
    assertThat(Files.readString(Path.of(path)).replace("\r", "").equals(fresh))
        .as("%s is stale. Run: mvn -Dquick test -Dtest=GeneratedFilesTest -Dregenerate", path)
        .isTrue();
  }

  @Test
  void theReferenceDescribesEveryFact() throws IOException {
    assertThat(Vocabulary.facts())
        .extracting(fact -> fact.name() + ".java")
        .containsExactlyInAnyOrder(
            Path.of("src/main/java/tbdy/facts")
                .toFile()
                .list((folder, name) -> !name.matches("(package-info|MissingDataException).java")));
    expect("docs/facts.md", Reference.facts(GivenFacts.terms()));
  }

  @Test
  void theCatalogueIsFresh() throws IOException {
    expect("docs/catalogue.md", Reference.catalogue());
  }

  @Test
  void theSchemaIsFresh() throws IOException {
    expect("docs/building.schema.json", Schema.json());
  }

  @Test
  void theProgramKnowsTheShippedRules() throws IOException {
    Map<String, SourceFile> files = new TreeMap<>();
    PackFolder.shippedNames().forEach(name -> files.putAll(Packs.named(List.of(name)).decisive()));
    StringBuilder list = new StringBuilder("# Generated: the hash of each shipped rule file.\n");
    files.forEach((source, file) -> list.append(Departure.listed(source, file)).append('\n'));
    expect("src/main/resources/tbdy/shipped-rules.txt", list.toString());
  }
}
