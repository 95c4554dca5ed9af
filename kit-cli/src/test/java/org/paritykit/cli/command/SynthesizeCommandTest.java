package org.paritykit.cli.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.cli.testing.Run;
import org.paritykit.cli.testing.Scratch;

class SynthesizeCommandTest {
  private static final String ECHO = "synthesize -e 'G (i <-> o)' --inputs i";

  @BeforeEach
  void enterScratch() throws IOException {
    Scratch.withExamples();
  }

  @ParameterizedTest
  @ValueSource(strings = {"aag", "aig", "hoa", "dot"})
  void aControllerReplacesAControllerButNothingElse(String extension) throws IOException {
    Path file = Path.of("c." + extension);
    Run.of("synthesize examples/philosophers.tlsf --controller " + file).answer();
    Run.of("synthesize -e 'G (ask <-> reply)' --inputs ask --controller " + file).answer();
    assertThat(file).content(ISO_8859_1).contains("reply");
    Files.writeString(file, "my notes");
    assertThat(Run.of(ECHO + " --controller " + file).refusal(2)).contains("would overwrite");
    assertThat(file).hasContent("my notes");
  }

  @Test
  void noControllerLeavesNoFileAndSaysSo() throws IOException {
    Run run = Run.of(ECHO + " --moore --controller c.aag");
    assertThat(run.answer()).isEqualTo("UNREALIZABLE\n");
    assertThat(run.err()).contains("c.aag: warning: not written");
    assertThat(Scratch.names()).containsExactly("examples");
  }

  @Test
  void onlyAnUnmetExpectationExitsWithOne() {
    assertThat(Run.of(ECHO + " --expect true").exit()).isZero();
    assertThat(Run.of(ECHO + " --moore --expect true").exit()).isEqualTo(1);
  }

  @Test
  void jsonCountsTheCircuit() {
    String call = "synthesize -e 'G (a && b <-> X o) && !o' --inputs a,b --controller c.aag --json";
    assertThat(Run.of(call).json().get(0))
        .containsEntry("realizable", true)
        .containsEntry("latches", 1)
        .containsKeys("file", "gates", "nodes", "algorithm", "seconds");
  }

  @Test
  void aFormulaInBracketsIsAFormula() throws IOException {
    Files.writeString(Path.of("brackets.mcf"), "(<accept>true)");
    assertThat(Run.of("info brackets.mcf").answer()).contains("kind: formula");
    Run.of("convert examples/philosophers.tlsf p.ltl").answer();
    assertThat(Run.of("info p.ltl").answer()).contains("kind: formula");
  }

  @Test
  void aListMayHaveCommasInPatternsAndBrackets() {
    Run run = Run.of("synthesize -e 'G (x <-> X (kk && p(1,2)))' --inputs '/^k{1,2}$/, p(1,2)'");

    assertThat(run.answer()).isEqualTo("UNREALIZABLE\n");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aPlainAutomatonTakesEitherList() throws IOException {
    String plain =
        "HOA: v1 Start: 0 AP: 2 \"i\" \"lamp\" Acceptance: 0 t --BODY-- State: 0 [1] 0 --END--";
    Files.writeString(Path.of("plain.hoa"), plain);
    Files.writeString(Path.of("own.hoa"), plain.replace("Start", "controllable-AP: 1 Start"));

    assertThat(Run.of("synthesize plain.hoa --outputs lamp --verify").answer()).startsWith("REAL");
    assertThat(Run.of("synthesize plain.hoa --inputs lamp --verify").answer()).startsWith("UNREAL");
    assertThat(Run.of("synthesize plain.hoa --outputs lmap").err()).contains("'lmap' is never");
    assertThat(Run.of("synthesize plain.hoa").refusal(2)).contains("--outputs");
    assertThat(Run.of("synthesize own.hoa --inputs i").answer()).startsWith("REAL");
    assertThat(Run.of("synthesize own.hoa --outputs i,lamp").refusal(2))
        .contains("'i' is an input");
  }

  @Test
  void aTargetOfMooreIsWarnedOfUnlessMooreIsAskedFor() throws IOException {
    Files.writeString(
        Path.of("t.tlsf"),
        "INFO { SEMANTICS: Mealy TARGET: Moore } MAIN { INPUTS { i } OUTPUTS { o } ASSERT { i <-> !o } }");
    Run moore = Run.of("synthesize t.tlsf --moore");

    assertThat(Run.of("synthesize t.tlsf").err()).contains("are for Mealy");
    assertThat(moore.answer()).isEqualTo("UNREALIZABLE\n");
    assertThat(moore.err()).isEmpty();
  }

  @Test
  void aFileMayHoldAFormula() {
    Run.of("convert examples/philosophers.tlsf p.ltl").answer();

    assertThat(Run.of("synthesize p.ltl --inputs hungry_0,hungry_1").answer())
        .isEqualTo("REALIZABLE\n");
    assertThat(Run.of("synthesize p.ltl --inputs eat_0,eat_1").answer())
        .isEqualTo("UNREALIZABLE\n");
    assertThat(Run.of("synthesize p.ltl").refusal(2)).contains("needs --inputs or --outputs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          synthesize                                       | needs files, or else a formula
          synthesize -e 'G a'                              | needs --inputs or --outputs
          synthesize examples/philosophers.tlsf --inputs a | a file has its own
          synthesize -e 'G a' --inputs a --outputs a       | both an input and an output
          synthesize -e 'G c' --inputs a --outputs b       | neither an input nor an output
          """)
  void aWrongCallGetsAdvice(String arguments, String advice) {
    assertThat(Run.of(arguments).refusal(2)).contains(advice);
  }
}
