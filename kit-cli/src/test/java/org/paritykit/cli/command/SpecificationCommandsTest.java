package org.paritykit.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.cli.testing.Run;
import org.paritykit.cli.testing.Scratch;
import org.paritykit.model.testing.Corpus;

/** The commands on specifications and on projects. */
class SpecificationCommandsTest {
  @BeforeEach
  void enterExamples() throws IOException {
    Scratch.withFilesOf(Corpus.projectRoot().resolve("examples"));
  }

  @Test
  void formulasUseTheDeclarationsAndShareTheExploration() {
    List<Map<String, Object>> results =
        Run.of("check queue.mcrl2 in-order.mcf -e '<take(small)>true' --json --verify").json();
    assertThat(results).map(json -> json.get("verdict")).containsExactly(true, false);
    assertThat(results.get(1)).containsEntry("states", 7).containsEntry("transitions", 12);
  }

  @Test
  void aSpecificationMayBePipedOrPacked() throws IOException {
    Path queue = Path.of("queue.mcrl2");
    try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(Path.of("q.mcrl2.gz")))) {
      Files.copy(queue, packed);
    }
    assertThat(Run.of("check q.mcrl2.gz in-order.mcf").answer()).isEqualTo("true\n");
    assertThat(Run.withInput(Files.readString(queue), "check - in-order.mcf").answer())
        .isEqualTo("true\n");
    assertThat(Run.withInput(Files.readString(queue), "convert - -").answer())
        .startsWith("des (0,12,7)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"aut", "fsm"})
  void theConvertedStateSpaceGivesTheSameAnswers(String format) {
    Run.of("convert queue.mcrl2 space." + format).answer();
    assertThat(
            Run.of("check space." + format + " in-order.mcf --spec queue.mcrl2 --json")
                .json()
                .get(0))
        .containsEntry("verdict", true)
        .containsEntry("states", 7)
        .containsEntry("transitions", 12);
  }

  @Test
  void infoCountsComponentsAndStates() {
    assertThat(Run.of("info queue.mcrl2 --json").json().get(0))
        .containsEntry("kind", "specification")
        .containsEntry("components", 1)
        .containsEntry("states", 7)
        .containsEntry("deadlocks", 0);
  }

  @Test
  void satisfyingStatesAreDescribedAndNumberedAsWhenConverted() {
    String question = " -e '<take(small)>true' --states";
    assertThat(Run.of("check queue.mcrl2" + question).answer())
        .contains("\n1: Queue (held = [small])\n");
    Run.of("convert queue.mcrl2 space.aut").answer();
    assertThat(Run.of("check queue.mcrl2 --json" + question).json().get(0).get("satisfyingStates"))
        .isNotNull()
        .isEqualTo(
            Run.of("check space.aut --json" + question).json().get(0).get("satisfyingStates"));
  }

  @Test
  void evidenceDescribesItsStatesAndKeepsTheVerdict() throws IOException {
    for (String file : List.of("e.dot", "e.json", "e.aut")) {
      Run.of("check bank.mcrl2 no-deadlock.mcf --evidence " + file).answer();
    }
    assertThat(Files.readString(Path.of("e.dot")))
        .contains("balance = 2)\\nAccount[2] (owner = bob");
    assertThat(Files.readString(Path.of("e.json")))
        .containsSubsequence("\"descriptions\":[", "(from = ann, to = bob, x = 2)");
    assertThat(Run.of("check e.aut no-deadlock.mcf").answer()).isEqualTo("false\n");
  }

  @Test
  void theReportTellsOfComponentsAndShowsNoStateNumbers() throws IOException {
    Run.of("check bank.mcrl2 no-deadlock.mcf --report r.html").answer();
    assertThat(Files.readString(Path.of("r.html")))
        .contains("Clerk[1] does open(ann, 2)", "waits to do open(bob, _)", "\"label\":\"\"")
        .doesNotContainPattern("\"label\":\"\\d");
  }

  @Test
  void anEndlessExplorationEndsAtALimitOrATimeout() {
    String endless = "check bank.mcrl2 -e '[true*]<true*>true' ";
    assertThat(Run.of(endless + "--limit nodes=500").refusal(3)).contains("keeps growing");
    assertThat(Run.of(endless + "--timeout 0.2").refusal(3)).contains("out of time");
    assertThat(Run.of(endless + "--limit nodes=500 --json").json().get(0))
        .containsEntry("cause", "limit")
        .containsKeys("states", "transitions");
  }

  @Test
  void furtherDeclarationsAreSaidToPlayNoPart() {
    Run run = Run.of("check queue.mcrl2 in-order.mcf --spec bank.mcrl2");
    assertThat(run.answer()).isEqualTo("true\n");
    assertThat(run.err()).startsWith("bank.mcrl2: warning: --spec plays no part");
  }

  @Test
  void aProjectIsCheckedByTheNamesOfItsProperties() throws IOException {
    project("keeps the order");
    Run run = Run.of("check p.mcrl2proj");
    assertThat(run.answer()).isEqualTo("keeps the order: true\n");
    assertThat(run.err()).contains("not checked: same.equ, unlisted.mcf");
    Run named = Run.of("check p.mcrl2proj properties/unlisted.mcf");
    assertThat(named.answer()).isEqualTo("false\n");
    assertThat(named.err()).isEmpty();
  }

  @Test
  void aMissingFormulaOrABadEquivalenceStopsNoOtherProperty() throws IOException {
    project("gone", "same", "keeps the order");
    Run run = Run.of("check p.mcrl2proj");
    assertThat(run.out()).isEqualTo("keeps the order: true\n");
    assertThat(run.err())
        .contains(
            "gone.mcf: no such file, though the project lists the property 'gone'",
            "same.equ:1:16: a line ##### is missing");
    assertThat(run.exit()).isEqualTo(2);
  }

  @Test
  void aProjectWithoutPropertiesAsksForAFormula() throws IOException {
    project();
    assertThat(Run.of("check p.mcrl2proj").refusal(2)).contains("lists no property");
  }

  @Test
  void theExtensionsOfAProjectMayBeInCapitals() throws IOException {
    project("keeps the order", "same");
    for (String name :
        List.of(
            "p.mcrl2proj",
            "properties/keeps the order.mcf",
            "properties/same.equ",
            "properties/unlisted.mcf")) {
      String extension = name.substring(name.indexOf('.'));
      Files.move(
          Path.of(name), Path.of(name.replace(extension, extension.toUpperCase(Locale.ROOT))));
    }
    Run run = Run.of("check p.MCRL2PROJ");
    assertThat(run.out()).isEqualTo("keeps the order: true\n");
    assertThat(run.err()).contains("a line ##### is missing", "not checked: unlisted.MCF\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          act go; proc Car = go . Car; inti Car; ~ expected '='
          act go; proc Car = go . Car; ~ has no 'init'
          act go: Sped; ~ unknown sort 'Sped'
          map top: Nat; eqn top = false; ~ has sort Bool, not Nat
          """)
  void infoRefusesABrokenSpecificationAlsoInAProject(String text, String message)
      throws IOException {
    project();
    Files.writeString(Path.of("queue.mcrl2"), text);
    assertThat(Run.of("info queue.mcrl2").refusal(2)).contains("queue.mcrl2:1:", message);
    assertThat(Run.of("info p.mcrl2proj").refusal(2)).contains("queue.mcrl2:1:", message);
  }

  @Test
  void infoTakesDeclarationsAloneAndWarnsOfAProjectWithoutItsSpecification() throws IOException {
    Files.writeString(Path.of("d.mcrl2"), "sort Gear; act shift: Gear;");
    assertThat(Run.of("info d.mcrl2").answer()).contains("kind: specification");
    project();
    Files.delete(Path.of("queue.mcrl2"));
    Run run = Run.of("info p.mcrl2proj");
    assertThat(run.answer()).contains("kind: project");
    assertThat(run.err()).contains("there is no file 'queue.mcrl2'");
  }

  private static void project(String... listed) throws IOException {
    Path folder = Files.createDirectory(Path.of("properties"));
    Files.copy(Path.of("in-order.mcf"), folder.resolve("keeps the order.mcf"));
    Files.writeString(folder.resolve("unlisted.mcf"), "false");
    Files.writeString(folder.resolve("same.equ"), "init Queue([]);");
    StringBuilder xml = new StringBuilder("<root><spec>queue.mcrl2</spec><jittyc/><properties>");
    for (String name : listed) {
      xml.append("<property>").append(name).append("</property>");
    }
    Files.writeString(Path.of("p.mcrl2proj"), xml + "</properties></root>");
  }
}
