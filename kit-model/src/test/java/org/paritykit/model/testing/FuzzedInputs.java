package org.paritykit.model.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Makes a fuzzer an ordinary test too, of every file in {@code src/test/resources/fuzz/<its name>}:
 * its seeds, and the inputs on which it once failed.
 */
public abstract class FuzzedInputs {
  private final Consumer<byte[]> fuzzer;

  protected FuzzedInputs(Consumer<byte[]> fuzzer) {
    this.fuzzer = fuzzer;
  }

  @TestFactory
  final Stream<DynamicTest> passesEveryKeptInput() throws IOException {
    List<Path> inputs =
        MoreFiles.listFiles(Path.of("src/test/resources/fuzz", getClass().getSimpleName()));
    assertThat(inputs).isNotEmpty();
    return inputs.stream()
        .sorted()
        .map(
            file ->
                dynamicTest(
                    file.getFileName().toString(), () -> fuzzer.accept(Files.readAllBytes(file))));
  }
}
