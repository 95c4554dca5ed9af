package org.paritykit.bench.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SyntcompTest {
  @TempDir Path checkout;

  private void write(String name, String text) throws IOException {
    Path file = checkout.resolve("tlsf").resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  @Test
  void eachSelectedFileAndEachRowOfParametersIsOneTask() throws IOException {
    write("selectBenchmarks.py", "benchdirs = [\"a\", # \"b\"\n  # \"b\",\n  \"c/d\",\n  ]\n");
    write("a/marked.tlsf", "//STATUS : unrealizable\n");
    write("a/listed.tlsf", "");
    write("a/open.tlsf", "");
    write("a/benchmarks.csv", "benchmark,realisability\nlisted,realisable\nopen,unknown\n");
    write("b/unselected.tlsf", "");
    write("c/d/parametric/grid.tlsf", "");
    write(
        "c/d/parametric/grid.csv",
        "x,y,refsize,status\r\n1,2,0,realizable\r\n3,4,0,unknown\r\n1,2,5,realizable\r\n");

    assertThat(Syntcomp.shuffled(checkout, 1))
        .map(task -> task.name() + ": " + task.isRealizable().map(String::valueOf).orElse("?"))
        .containsExactlyInAnyOrder(
            "marked.tlsf: false",
            "listed.tlsf: true",
            "open.tlsf: ?",
            "grid.tlsf x=1 y=2: true",
            "grid.tlsf x=3 y=4: ?");
    assertThat(Syntcomp.shuffled(checkout, 1))
        .isEqualTo(Syntcomp.shuffled(checkout, 1))
        .isNotEqualTo(Syntcomp.shuffled(checkout, 2));
  }

  @Test
  void anotherFolderHasNoTasks() {
    assertThat(Syntcomp.shuffled(checkout, 1)).isEmpty();
  }
}
