package org.paritykit.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.paritykit.cli.testing.Run;
import org.paritykit.cli.testing.Scratch;

class FairnessArgumentsTest {
  @BeforeEach
  void writeTheSuite() throws IOException {
    Scratch.withExamples();
    Files.writeString(Path.of("m.mcrl2"), "act wait, go; proc P = wait . P + go . P; init P;");
    Files.writeString(Path.of("goes.ltl"), "F go");
    Files.writeString(Path.of("goes.mcf"), "mu X. [!go]X");
  }

  @Test
  void aSuiteMayMixLogics() {
    assertThat(Run.of("check m.mcrl2 goes.ltl goes.mcf --fair go --strict"))
        .isEqualTo(new Run(0, "goes.ltl: true\ngoes.mcf: false\n", ""));
  }

  @Test
  void warnsIfNoFormulaSpeaksOfRuns() {
    Run run = Run.of("check m.mcrl2 goes.mcf --strongly-fair go --strict");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("goes.mcf", "play no part");
  }
}
