package org.paritykit.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.cli.testing.Run;
import org.paritykit.cli.testing.Scratch;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** What a CI job needs of {@code check}: expectations, {@code --strict} and {@code --junit}. */
class SuiteTest {
  @BeforeEach
  void writeTheSuite() throws IOException {
    Scratch.withExamples();
    write("lamp.mcrl2", "act on, off, fuse; proc Lamp = on . off . Lamp; init Lamp;");
    write("live.mcf", "[true*]<true>true");
    write("stays.ltl", "% It must go off again.\r\n  %% Expect : FALSE, by design\r\nFG on\r\n");
  }

  private static void write(String name, String text) throws IOException {
    Files.writeString(Path.of(name), text);
  }

  /** Returns for each case the names of what it holds. */
  private static List<String> cases() throws Exception {
    NodeList all =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new File(Path.of("tests.xml").toAbsolutePath().toString()))
            .getElementsByTagName("testcase");
    List<String> cases = new ArrayList<>();
    for (int index = 0; index < all.getLength(); index++) {
      NodeList parts = ((Element) all.item(index)).getElementsByTagName("*");
      List<String> names = new ArrayList<>();
      for (int part = 0; part < parts.getLength(); part++) {
        names.add(parts.item(part).getNodeName());
      }
      cases.add(String.join(" ", names));
    }
    return cases;
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "breadth-first", "depth-first", "symbolic"})
  void aFileOverridesTheExpectation(String search) {
    String call = "check lamp.mcrl2 live.mcf stays.ltl --strict --search " + search;
    assertThat(Run.of(call + " --expect true"))
        .isEqualTo(new Run(0, "live.mcf: true\nstays.ltl: false\n", ""));
    Run missed = Run.of(call + " --expect false");
    assertThat(missed.exit()).isEqualTo(1);
    assertThat(missed.err()).isEqualTo("live.mcf: expected false, but the verdict is true\n");
    assertThat(Run.of("check lamp.mcrl2 live.mcf -e false --expect true").err()).isEmpty();
  }

  @Test
  void withoutTheOptionAnExpectationIsAComment() throws IOException {
    write("wrong.mcf", "% expect: false\ntrue");
    assertThat(Run.of("check lamp.mcrl2 wrong.mcf").answer()).isEqualTo("true\n");
    Run run = Run.of("check lamp.mcrl2 wrong.mcf --expect true --json");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.json().get(0)).containsEntry("expected", false);
  }

  @Test
  void anEquivalenceHasAnExpectationToo() throws IOException {
    write("differs.equ", "% expect: false\nLamp\n#####\nStrong Bisimulation\n#####\non . Lamp\n");
    assertThat(Run.of("check lamp.mcrl2 differs.equ --expect true").answer()).isEqualTo("false\n");
  }

  @Test
  void aDoubtfulExpectationIsNotPassedOver() throws IOException {
    write("typo.mcf", "% expect: flase\ntrue");
    assertThat(Run.of("check lamp.mcrl2 typo.mcf --expect true").err())
        .startsWith("typo.mcf:1:3: warning: this expectation is neither");
    write("both.mcf", "% expect: true\n% expect: false\ntrue");
    assertThat(Run.of("check lamp.mcrl2 both.mcf --expect true").refusal(2))
        .startsWith("both.mcf:2:3: an earlier line expects true");
  }

  @Test
  void aWarningFailsOnlyAStrictRun() throws Exception {
    String call =
        "check lamp.mcrl2 live.mcf -e '[true*.fuse]false' --expect true --junit tests.xml";
    assertThat(Run.of(call).exit()).isZero();
    assertThat(cases()).containsExactly("", "system-err");
    assertThat(Run.of(call + " --strict --quiet").exit()).isEqualTo(1);
    assertThat(cases()).containsExactly("", "failure system-err");
  }

  @Test
  void everyFormulaIsACaseWhateverBecomesOfTheOthers() throws Exception {
    String formulas = " stays.ltl -e '<of>true' -e '[true*.off]false' live.mcf --junit tests.xml";
    assertThat(Run.of("check lamp.mcrl2" + formulas).exit()).isEqualTo(2);
    assertThat(cases()).containsExactly("", "error", "failure", "");
    assertThat(Files.readString(Path.of("tests.xml"))).contains("2. off");

    write("lamp.mcrl2", "init Lamp;");
    assertThat(Run.of("check lamp.mcrl2" + formulas).exit()).isEqualTo(2);
    assertThat(cases()).containsExactly("error", "error", "error", "error");
  }
}
