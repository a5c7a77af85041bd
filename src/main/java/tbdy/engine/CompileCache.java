package tbdy.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.drools.base.common.DroolsObjectInputStream;
import org.drools.base.common.DroolsObjectOutputStream;
import org.kie.api.definition.KiePackage;
import tbdy.common.OutputFiles;
import tbdy.common.SourceFile;

/** Keeps compiled rules in the user's cache folder. Any failure here only costs a compilation. */
final class CompileCache {
  private static final int MOST_KEPT = 120;
  private static final String BUILD = build();

  private CompileCache() {}

  /** From those that were compiled with the program, or else from the cache. */
  static Optional<Collection<KiePackage>> load(String hash) {
    return read(program().resolveSibling("compiled"), hash).or(() -> read(folder(), hash));
  }

  private static Optional<Collection<KiePackage>> read(Path folder, String hash) {
    try {
      Path file = folder.resolve(name(hash));
      byte[] stored = Files.readAllBytes(file);
      byte[] bytes = Arrays.copyOfRange(stored, Long.BYTES, stored.length);
      // A damaged file could still load, with a wrong number in a rule.
      if (!Arrays.equals(checksum(bytes), Arrays.copyOf(stored, Long.BYTES))) {
        return Optional.empty();
      }
      try (DroolsObjectInputStream in =
          new DroolsObjectInputStream(new ByteArrayInputStream(bytes))) {
        if (folder.equals(folder())) {
          file.toFile().setLastModified(System.currentTimeMillis());
        }
        return Optional.of(
            ((List<?>) in.readObject()).stream().map(KiePackage.class::cast).toList());
      }
    } catch (IOException | ClassNotFoundException | RuntimeException unusable) {
      return Optional.empty();
    }
  }

  private static byte[] checksum(byte[] bytes) {
    CRC32 sum = new CRC32();
    sum.update(bytes);
    return ByteBuffer.allocate(Long.BYTES)
        .putInt(bytes.length)
        .putInt((int) sum.getValue())
        .array();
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
              folder().resolve(name(hash)),
              out -> {
                out.write(checksum(bytes));
                out.write(bytes);
              })
          .write();
      try (Stream<Path> kept = Files.list(folder())) {
        kept.map(Path::toFile)
            .filter(f -> f.getName().endsWith(".rules"))
            .sorted(Comparator.comparingLong(f -> -f.lastModified()))
            .skip(MOST_KEPT)
            .forEach(File::delete);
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

  /** Compiled rules fit only the build of the program that made them. */
  private static String name(String hash) {
    return SourceFile.sha256((hash + BUILD).getBytes(UTF_8)) + ".rules";
  }

  /** A jar is known by its contents, so that it stays the same build when it is copied. */
  private static String build() {
    try {
      if (Files.isRegularFile(program())) {
        try (ZipFile jar = new ZipFile(program().toFile())) {
          return jar.size()
              + " "
              + jar.stream().mapToLong(ZipEntry::getCrc).reduce(0, (a, b) -> 31 * a + b);
        }
      }
      try (Stream<Path> files = Files.walk(program())) {
        return files
            .map(Path::toFile)
            .sorted()
            .map(file -> file.length() + " " + file.lastModified())
            .collect(Collectors.joining(" "));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
