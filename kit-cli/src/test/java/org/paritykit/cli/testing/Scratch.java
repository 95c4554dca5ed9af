package org.paritykit.cli.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.paritykit.model.testing.Corpus;

/** The working directory of the tests, in which commands find files by their short names. */
public final class Scratch {
  private static final Path HERE = Path.of("").toAbsolutePath();

  private Scratch() {}

  /** Leaves only a copy of {@code examples/}. */
  public static void withExamples() throws IOException {
    empty();
    copy(Corpus.projectRoot().resolve("examples"), Files.createDirectory(Path.of("examples")));
  }

  /** Leaves only a copy of the files of a folder. */
  public static void withFilesOf(Path folder) throws IOException {
    empty();
    copy(folder, HERE);
  }

  /** Returns the names of the files here. */
  public static List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(HERE)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  private static void empty() throws IOException {
    assertTrue(HERE.endsWith("target/scratch"), "run these tests in kit-cli/target/scratch");
    MoreFiles.deleteDirectoryContents(HERE, RecursiveDeleteOption.ALLOW_INSECURE);
  }

  private static void copy(Path from, Path to) throws IOException {
    for (Path file : MoreFiles.listFiles(from)) {
      Path copy = to.resolve(file.getFileName());
      if (Files.isDirectory(file)) {
        copy(file, Files.createDirectory(copy));
      } else {
        Files.write(copy, Files.readAllBytes(file));
      }
    }
  }
}
