package tbdy;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");
  private static final List<String> PACKAGES =
      List.of(
          "common",
          "building",
          "input",
          "fem",
          "section",
          "analysis",
          "facts",
          "engine",
          "audit",
          "report",
          "cli");

  @ParameterizedTest
  @CsvSource({
    "common, ''",
    "building, ''",
    "fem, ''",
    "section, ''",
    "input, common building",
    "analysis, common building fem section",
    "facts, common building section",
    "engine, common facts",
    "audit, common building input fem section analysis facts engine",
    "report, common building engine audit"
  })
  void aPackageUsesOnlyThoseBelowIt(String name, String allowed) {
    String[] others =
        PACKAGES.stream()
            .filter(p -> !p.equals(name) && !List.of(allowed.split(" ")).contains(p))
            .map(p -> "tbdy." + p + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage("tbdy." + name + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(others)
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "org.drools, engine",
    "org.kie, engine",
    "org.apache.poi, report input.sheet",
    "picocli, cli"
  })
  void aLibraryStaysInItsPackages(String library, String owners) {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            Arrays.stream(owners.split(" "))
                .map(owner -> "tbdy." + owner + "..")
                .toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library + "..")
        .check(CLASSES);
  }
}
