package org.paritykit.model.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import com.google.common.base.Splitter;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;

/** Programs that tests drive. Without one a test is skipped, or in CI it fails. */
public final class Tools {
  private Tools() {}

  /** Returns the first program on the {@code PATH} with one of some names. */
  public static Path find(String... names) {
    String folders = System.getenv().getOrDefault("PATH", "");
    for (String name : names) {
      for (String folder : Splitter.on(File.pathSeparator).split(folders)) {
        Path program = Path.of(folder, name);
        if (Files.isRegularFile(program) && Files.isExecutable(program)) {
          return program;
        }
      }
    }
    String missing = "no " + names[0] + " on the PATH";
    return "true".equals(System.getenv("CI")) ? fail(missing) : abort(missing);
  }
}
