package org.paritykit.cli.testing;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.paritykit.model.testing.Corpus;

/** What the project's own files say. */
public final class Sources {
  public static final List<String> LIBRARIES =
      List.of(
          "model",
          "justify",
          "algorithms",
          "data",
          "process",
          "lts",
          "diagram",
          "symbolic",
          "temporal",
          "mucalc",
          "bes",
          "synthesis",
          "view");

  private static final Pattern EXPORT = Pattern.compile("exports ([\\w.]+);");

  private Sources() {}

  public static Path moduleInfo(String module) {
    return Corpus.projectRoot().resolve("kit-" + module + "/src/main/java/module-info.java");
  }

  /** Returns the packages whose sources a module holds. */
  public static List<String> packages(String module) {
    Path root = moduleInfo(module).resolveSibling("");
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(file -> file.endsWith("package-info.java"))
          .map(file -> root.relativize(file.getParent()).toString())
          .map(folder -> folder.replace(File.separatorChar, '.'))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the packages that the libraries export to everybody. */
  public static List<String> exportedPackages() {
    return LIBRARIES.stream()
        .flatMap(module -> EXPORT.matcher(read(moduleInfo(module))).results())
        .map(export -> export.group(1))
        .toList();
  }

  /** Returns a file's text; a relative path starts at the project's root. */
  public static String read(Path file) {
    try {
      return Files.readString(Corpus.projectRoot().resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
