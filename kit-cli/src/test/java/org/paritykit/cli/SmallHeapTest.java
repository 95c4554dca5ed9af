package org.paritykit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.paritykit.cli.testing.Run;
import org.paritykit.cli.testing.Scratch;
import org.paritykit.cli.testing.ShellWords;
import org.paritykit.model.testing.Corpus;

/** The program as a process in the C locale, where a runaway would use up the heap. */
@Timeout(120)
class SmallHeapTest {
  @BeforeEach
  void enterExamples() throws IOException {
    Scratch.withFilesOf(Corpus.projectRoot().resolve("examples"));
  }

  @Test
  void headersIdsAndLengthsDecideNoAllocation() throws Exception {
    write("header.aut", "des (0, 1900000000, 900000000)\n(0, a, 1)\n");
    write("states.aut", "des (0, 1, 900000000)\n(0, é, 899999999)\n");
    write("header.pg", "parity 900000000;\n0 0 0 0;\n");
    write("sparse.pg", "0 0 0 2000000000;\n2000000000 1 1 0;\n");
    write("sparse.bes", "block mu B0 is X0 = X2000000000 X2000000000 = true end block");
    write("brackets.mcf", "(".repeat(1_000_000) + "true" + ")".repeat(1_000_000));
    write("label.aut", "des (0, 1, 1)\n(0, " + "a".repeat(3_000_000) + ", 0)\n");
    try (OutputStream bomb = new GZIPOutputStream(Files.newOutputStream(Path.of("bomb.mcf.gz")))) {
      bomb.write("true".getBytes(UTF_8));
      bomb.write(" ".repeat(20 << 20).getBytes(UTF_8));
    }
    Run run =
        asProcess(
            "256m",
            "info --json header.aut states.aut header.pg sparse.pg sparse.bes"
                + " brackets.mcf label.aut bomb.mcf.gz");
    assertThat(run.json().stream().map(json -> json.getOrDefault("exitCode", 0)))
        .as(run.err())
        .containsExactly(2, 0, 0, 0, 0, 3, 3, 3);
    assertThat(run.err()).contains("nesting", "label-length", "text-size").doesNotContain("memory");
    assertThat(run.out()).contains("\"é\"");
  }

  @Test
  void runawayDataHitsALimitAndNotTheHeap() throws Exception {
    write("loop.mcrl2", "map f: Nat -> Bool; var n: Nat; eqn f(n) = !f(n + 1); init delta;");
    Run run =
        asProcess(
            "256m",
            "check protocol.aut --spec loop.mcrl2 --threads 1"
                + " -e 'nu X(n: Nat = 0). val(n != 99999999) && [true]X(n + 1)' -e 'val(f(0))'");
    assertThat(run.refusal(3))
        .contains("--limit positions=", "--limit recursion=")
        .doesNotContain("memory");
  }

  @Test
  void aFullHeapSaysHowToAllowMore() throws Exception {
    Run run = asProcess("32m", "generate random 50000000 -o big.dot");
    assertThat(run.refusal(3)).contains("out of memory", "JAVA_OPTS=-Xmx");
    assertThat(Path.of("big.dot")).doesNotExist();
  }

  @Test
  void aFullHeapSaysHowFarEachSearchCameAndWhatGrows() throws Exception {
    write("up.mcrl2", "act up: Nat; proc P(floor: Nat) = up(floor) . P(floor + 1); init P(0);");
    write(
        "up.txt",
        "pbes nu X(floor: Nat) = val(floor >= 0) && (val(floor == 1) || X(floor + 1)); init X(2);");
    for (String call :
        List.of(
            "check up.mcrl2 -e '[true*]<true>true' -e 'nu X. <true>X'",
            "info up.mcrl2",
            "bes up.txt")) {
      Run run = asProcess("48m", call + " --json");
      assertThat(run.json())
          .as(run.err())
          .isNotEmpty()
          .allSatisfy(
              json -> {
                assertThat(json).containsEntry("exitCode", 3).containsEntry("cause", "memory");
                assertThat(json.keySet()).containsAnyOf("states", "instances");
                assertThat(json.get("error")).asString().contains("'floor' in", "keeps growing");
              });
      assertThat(run.err()).doesNotContain("\tat ");
    }
  }

  @Test
  void aFullHeapInASearchBySetsNamesTheSlotsToBlame() throws Exception {
    assertThat(asProcess("24m", "info bank.mcrl2 --search symbolic").refusal(3))
        .contains("out of memory", "the slots with the most values", "Account");
  }

  @Test
  void aSlotWithThousandsOfValuesFitsInASmallHeap() throws Exception {
    write(
        "count.mcrl2",
        "act a, b; proc P(n: Nat) = (n < 6000) -> a . P(n + 1) <> b . P(0); init P(0);");

    assertThat(asProcess("128m", "info count.mcrl2 --search symbolic --json").json().get(0))
        .containsEntry("states", 6001);
  }

  private static void write(String name, String text) throws IOException {
    Files.writeString(Path.of(name), text);
  }

  private static Run asProcess(String heap, String arguments) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx" + heap, "-cp", System.getProperty("java.class.path")));
    command.add(Main.class.getName());
    command.addAll(ShellWords.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).redirectError(Path.of("err").toFile());
    builder.environment().put("LC_ALL", "C");
    Process process = builder.redirectOutput(Path.of("out").toFile()).start();
    try {
      return new Run(
          process.waitFor(), Files.readString(Path.of("out")), Files.readString(Path.of("err")));
    } finally {
      process.destroyForcibly();
    }
  }
}
