package org.paritykit.bench.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paritykit.bench.inputs.SynthesisTask;

class LtlsyntTest {
  @TempDir Path folder;

  @Test
  void signalsAreRenamedInTheFormulaAndTheListsAlike() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("task.tlsf"),
            """
            INFO { SEMANTICS: Moore TARGET: Moore }
            MAIN { INPUTS { Go; go; } OUTPUTS { i0; } GUARANTEE { (Go -> i0) U go; } }
            """);
    Path formula = folder.resolve("task.ltl");

    assertThat(
            Ltlsynt.arguments(new SynthesisTask(file, List.of(), Optional.empty(), false), formula))
        .containsExactly("--semantics=Moore", "--ins=i0,i1", "--outs=o0", "--file=" + formula);
    assertThat(formula).hasContent("(i0 -> o0) U i1");
  }
}
