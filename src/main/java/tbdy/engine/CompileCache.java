package tbdy.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.drools.base.common.DroolsObjectInputStream;
import org.drools.base.common.DroolsObjectOutputStream;
import org.kie.api.definition.KiePackage;
import tbdy.common.OutputFiles;
import tbdy.common.Resources;
import tbdy.common.SourceFile;

/** Keeps compiled rules in the user's cache folder. Any failure here only costs a compilation. */
final class CompileCache {
  private static final int MOST_KEPT = 120;
  private static final int CHECKSUM_LENGTH = 64;

  private CompileCache() {}

  static Optional<Collection<KiePackage>> load(String hash) {
    try {
      byte[] stored = Files.readAllBytes(file(hash));
      byte[] bytes = Arrays.copyOfRange(stored, CHECKSUM_LENGTH, stored.length);
      // A damaged file could still load, with a wrong number in a rule.
      if (!SourceFile.sha256(bytes).equals(new String(stored, 0, CHECKSUM_LENGTH, UTF_8))) {
        return Optional.empty();
      }
      try (DroolsObjectInputStream in =
          new DroolsObjectInputStream(new ByteArrayInputStream(bytes))) {
        file(hash).toFile().setLastModified(System.currentTimeMillis());
        return Optional.of(
            ((List<?>) in.readObject()).stream().map(KiePackage.class::cast).toList());
      }
    } catch (IOException | ClassNotFoundException | RuntimeException unusable) {
      return Optional.empty();
    }
  }

  /** Returns whether the packages could be kept. */
  static boolean store(String hash, Collection<KiePackage> packages) {
    try {
      ByteArrayOutputStream buffer = new ByteArrayOutputStream();
      try (DroolsObjectOutputStream out = new DroolsObjectOutputStream(buffer)) {
        out.writeObject(new ArrayList<>(packages));
      }
      byte[] bytes = buffer.toByteArray();
      new OutputFiles()
          .add(
              file(hash),
              out -> {
                out.write(SourceFile.sha256(bytes).getBytes(UTF_8));
                out.write(bytes);
              })
          .write();
      try (Stream<Path> kept = Files.list(folder())) {
        kept.map(Path::toFile)
            .filter(f -> f.getName().endsWith(".rules"))
            .sorted(Comparator.comparingLong(f -> -f.lastModified()))
            .skip(MOST_KEPT)
            .forEach(java.io.File::delete);
      }
      return true;
    } catch (IOException | RuntimeException unusable) {
      return false;
    }
  }

  /** The jar, or the folder of classes. */
  static Path program() {
    try {
      return Path.of(
          CompileCache.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Compiled rules fit only the build of the program and the Java that made them. */
  private static Path file(String hash) throws IOException {
    StringBuilder key =
        new StringBuilder(hash).append(Resources.version()).append(Runtime.version().feature());
    try (Stream<Path> files = Files.walk(program())) {
      files
          .map(Path::toFile)
          .sorted()
          .forEach(
              file ->
                  key.append(' ').append(file.length()).append(' ').append(file.lastModified()));
    }
    return folder().resolve(SourceFile.sha256(key.toString().getBytes(UTF_8)) + ".rules");
  }

  private static Path folder() {
    String chosen = System.getProperty("tbdy.cache", System.getenv("TBDY_CACHE"));
    if (chosen != null && !chosen.isEmpty()) {
      return Path.of(chosen);
    }
    return Stream.of(System.getenv("LOCALAPPDATA"), System.getenv("XDG_CACHE_HOME"))
        .filter(base -> base != null && !base.isEmpty())
        .map(Path::of)
        .findFirst()
        .orElse(
            Path.of(
                requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")),
                ".cache"))
        .resolve("tbdy");
  }
}
