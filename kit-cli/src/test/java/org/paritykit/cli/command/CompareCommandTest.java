package org.paritykit.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.cli.testing.Run;
import org.paritykit.cli.testing.Scratch;
import org.paritykit.lts.Equivalence;
import org.paritykit.lts.Preorder;
import org.paritykit.model.testing.Corpus;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.mucalc.lts.LtsBuilder;

/** The commands {@code compare} and {@code reduce}, and the options that change a model. */
class CompareCommandTest {
  private static final String LEAKY =
      "compare relay.mcrl2 --init Leaky --init 'Queue([])' --hide pass ";
  private static final String SOUND = LEAKY.replace("Leaky", "Relay");

  @BeforeEach
  void enterExamples() throws IOException {
    Scratch.withFilesOf(Corpus.projectRoot().resolve("examples"));
  }

  static List<String> relations() {
    List<String> options = new ArrayList<>();
    Arrays.stream(Equivalence.values())
        .forEach(relation -> options.add("--equivalence " + relation));
    Arrays.stream(Preorder.values()).forEach(relation -> options.add("--preorder " + relation));
    return options;
  }

  /** Writes a model whose transitions are given as {@code FROM~LABEL~TO}. */
  private static void model(String file, String... transitions) {
    LtsBuilder builder = Lts.builder();
    for (String transition : transitions) {
      String[] fields = transition.split("~", -1);
      builder.addTransition(Integer.parseInt(fields[0]), fields[1], Integer.parseInt(fields[2]));
    }
    builder.build().write(Path.of(file));
  }

  private static void assertConfirmed(String first, String second, String options) {
    assertThat(Run.of("check " + first + " why.mcf " + options).answer()).isEqualTo("true\n");
    assertThat(Run.of("check " + second + " why.mcf " + options).answer()).isEqualTo("false\n");
  }

  /** With {@code --verify}, the model checker has to confirm each formula. */
  @ParameterizedTest
  @MethodSource("relations")
  void everyDifferenceOfRandomModelsIsConfirmed(String relation) {
    int differences = 0;
    for (int seed = 0; seed < Integer.getInteger("seeds", 60); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int states = 3 + random.nextInt(10);
      List<String> steps = new ArrayList<>();
      for (int index = 0; index < 2 * states; index++) {
        String label = List.of("tau", "a", "a", "b").get(random.nextInt(4));
        int from = index < states ? random.nextInt(index + 1) : random.nextInt(states);
        steps.add(from + "~" + label + "~" + (index < states ? index + 1 : random.nextInt(states)));
      }
      model("first.aut", steps.toArray(new String[0]));
      steps.remove(random.nextInt(steps.size()));
      model("second.aut", steps.toArray(new String[0]));
      String files = seed % 4 == 0 ? "second.aut first.aut " : "first.aut second.aut ";
      Run run = Run.of("compare " + files + relation + " --verify --explain");
      assertThat(run.exit()).as("seed %d: %s", seed, run.err()).isZero();
      differences += run.out().startsWith("false") ? 1 : 0;
    }
    assertThat(differences).isGreaterThan(5);
  }

  @ParameterizedTest
  @MethodSource("relations")
  void theEvidenceHoldsInTheFirstProcessOnly(String relation) {
    assertThat(Run.of(LEAKY + relation + " --evidence why.mcf").answer()).isEqualTo("false\n");
    assertConfirmed("relay.mcrl2 --init Leaky", "relay.mcrl2 --init 'Queue([])'", "--hide pass");
  }

  @Test
  void aFormulaOfBisimilarityHasTheLeastDepth() throws IOException {
    model("late.aut", "0~a~1", "1~b~2", "1~c~2", "2~d~3", "3~d~4");
    model("early.aut", "0~a~1", "0~a~5", "1~b~2", "5~c~2", "2~d~3");
    Run run = Run.of("compare late.aut early.aut --equivalence bisim --evidence why.mcf --explain");
    assertThat(Files.readAllLines(Path.of("why.mcf")).get(1)).isIn("[a]<b>true", "[a]<c>true");
    assertThat(run.answer())
        .containsPattern("After a, the second can refuse [bc], and the first cannot.");
  }

  @Test
  void aDivergenceAndANestedDifferenceAreToldInWords() {
    model("calm.aut", "0~a~1", "1~b~2", "1~c~2");
    model("busy.aut", "0~a~1", "1~b~2", "1~c~2", "1~tau~1");
    model("split.aut", "0~a~1", "1~b~2", "0~a~3", "3~c~2");
    assertThat(
            Run.of("compare busy.aut calm.aut --preorder failures-divergence --explain").answer())
        .contains("After a, the first can go on for ever unseen, and the second cannot.");
    assertThat(Run.of("compare calm.aut split.aut --preorder sim --explain").answer())
        .contains(
            "After a, the first can be in a state where it:", "  - can do b\n", "  - can do c\n");
  }

  @Test
  void aHiddenStepOfAStateSpaceIsToldWithWhatItWas() {
    model("long.aut", "0~log(1)~1", "1~a~2", "2~b~3");
    model("short.aut", "0~a~1");
    assertThat(
            Run.of("compare long.aut short.aut --preorder weak-trace --hide log --explain")
                .answer())
        .contains("After a, the first can do b", "1. tau (was log(1)), to state 1");
  }

  @Test
  void labelsAreComparedAsACheckMatchesThem() {
    model("one.aut", "0~b | a(1, [x])~1", "1~Terminate~2");
    model("same.aut", "0~a(1,[x])|b~1", "1~Terminate~2");
    model("stuck.aut", "0~a(1,[x])|b~1");
    assertThat(Run.of("compare one.aut same.aut --equivalence bisim").answer()).isEqualTo("true\n");
    assertThat(Run.of("compare one.aut stuck.aut --equivalence weak-trace --verify").answer())
        .isEqualTo("false\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PUT !1",
        "true",
        "a({1, 2})",
        "a(min(1,2))",
        "say \"hi\"",
        "a @ 3",
        "a.b",
        "é",
        "a(007)",
        "",
        "a(in)",
        "a||b"
      })
  void anyLabelCanStandInTheFormula(String label) {
    model("more.aut", "0~a~0", "0~" + label + "~1");
    model("less.aut", "0~a~0");
    assertThat(Run.of("compare more.aut less.aut --preorder trace --evidence why.mcf").answer())
        .isEqualTo("false\n");
    assertConfirmed("more.aut", "less.aut", "");
  }

  @Test
  void theFormulaNamesNothingThatOneSpecificationLacks() throws IOException {
    Files.writeString(
        Path.of("wide.mcrl2"),
        "sort D = struct x | y; act a: D; b; init a(x) . (a(y) . b + a(x));");
    Files.writeString(Path.of("narrow.mcrl2"), "sort D = struct x; act a: D; init a(x) . a(x);");
    assertThat(
            Run.of("compare wide.mcrl2 narrow.mcrl2 --preorder trace --evidence why.mcf").answer())
        .isEqualTo("false\n");
    assertConfirmed("wide.mcrl2", "narrow.mcrl2", "");
  }

  @Test
  void cadpsHiddenLabelMatchesTau() {
    model("cadp.aut", "0~i~1", "1~GET !1~2", "2~LOG !2~0");
    model("ours.aut", "0~GET !1~1", "1~tau~0");
    String call = "compare cadp.aut ours.aut --equivalence branching-bisim";
    assertThat(Run.of(call).err()).contains("add --hidden i");
    assertThat(Run.of(call + " --hidden i --hide LOG").answer()).isEqualTo("true\n");
    assertThat(
            Run.of("reduce cadp.aut - --to aut --equivalence bisim --hidden i --hide LOG").answer())
        .contains("\"i\"")
        .doesNotContain("tau");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--hide b", "--keep a", "--keep a,Terminate", "--hide Terminate --hide a"})
  void aSpecificationIsHiddenAsItsStateSpaceIs(String hiding) throws IOException {
    Files.writeString(Path.of("m.mcrl2"), "act a, b: Nat; c; init a(1) . c || b(2);");
    Run.of("convert m.mcrl2 m.aut").answer();
    assertThat(Run.of("compare m.mcrl2 m.aut --equivalence bisim " + hiding).answer())
        .isEqualTo("true\n");
    Run.of("convert m.mcrl2 hidden.aut " + hiding).answer();
    assertThat(Run.of("compare m.aut hidden.aut --equivalence bisim").answer())
        .isEqualTo("false\n");
    assertThat(
            Run.of("info m.mcrl2 --search symbolic --json " + hiding)
                .json()
                .get(0)
                .get("labelCounts"))
        .isEqualTo(Run.of("info hidden.aut --json").json().get(0).get("labelCounts"));
  }

  @ParameterizedTest
  @MethodSource("relations")
  void aShallowDifferenceIsFoundInAModelWithoutEnd(String relation) throws IOException {
    Files.writeString(
        Path.of("m.mcrl2"),
        "act up, down, slip; proc Count(n: Nat) = up . Count(n + 1) + (n > 0) -> down . Count(Int2Nat(n - 1));"
            + " Faulty(n: Nat) = up . Faulty(n + 1) + (n > 0) -> down . Faulty(Int2Nat(n - 1)) + (n == 5) -> slip . Faulty(n);");
    assertThat(
            Run.of(
                    "compare m.mcrl2 --init 'Faulty(0)' --init 'Count(0)' --explain --verify "
                        + relation)
                .answer())
        .startsWith(
            "false\nAfter up . up . up . up . up, the first can do slip, and the second cannot.");
  }

  @Test
  void aFiniteDesignRefinesASpecificationWithoutEnd() throws IOException {
    Files.writeString(
        Path.of("m.mcrl2"),
        "act up, down; proc Count(n: Nat) = up . Count(n + 1) + (n > 0) -> down . Count(Int2Nat(n - 1)); One = up . down . One;");
    for (String preorder : List.of("sim", "weak-trace")) {
      assertThat(
              Run.of("compare m.mcrl2 --init One --init 'Count(0)' --verify --preorder " + preorder)
                  .answer())
          .isEqualTo("true\n");
    }
  }

  @Test
  void reduceSaysWhatItWrote() {
    String call = "reduce relay.mcrl2 small.aut --keep put,get --equivalence weak-bisim";
    assertThat(Run.of(call).answer()).isEqualTo("7 states, 12 transitions\n");
    assertThat(Run.of(call + " --json").json().get(0))
        .containsEntry("file", "relay.mcrl2")
        .containsEntry("output", "small.aut")
        .containsEntry("states", 7)
        .containsEntry("transitions", 12);
    assertThat(
            Run.of("compare small.aut relay.mcrl2 --init 'Queue([])' --equivalence bisim").answer())
        .isEqualTo("true\n");
  }

  @Test
  void aWeakQuotientHasNoTransitionThatOthersImply() {
    model("m.aut", "0~a~1", "0~a~2", "1~tau~2", "1~b~3", "1~c~3", "2~c~3");
    assertThat(Run.of("reduce m.aut small.aut --equivalence weak-bisim").answer())
        .isEqualTo("4 states, 4 transitions\n");
  }

  @Test
  void theVerdictGoesToJsonAndTheExitCode() {
    Run run = Run.of(LEAKY + "--preorder weak-failures --json --expect true");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.json().get(0))
        .containsEntry("first", "relay.mcrl2")
        .containsEntry("second", "relay.mcrl2")
        .containsEntry("relation", "weak-failures")
        .containsEntry("verdict", false)
        .containsKey("seconds");
  }

  @Test
  void junitHasACaseForAPassAFailureAndAnError() throws Exception {
    Map<String, String> counts =
        ImmutableMap.of(
            SOUND,
            "0 0",
            LEAKY,
            "1 0",
            LEAKY + "--expect false ",
            "0 0",
            LEAKY.replace("Leaky", "'<&\u0001'"),
            "0 1");
    for (Map.Entry<String, String> call : counts.entrySet()) {
      Run.of(call.getKey() + "--preorder weak-trace --junit results.xml");
      var suite =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(Files.newInputStream(Path.of("results.xml")))
              .getDocumentElement();
      assertThat(suite.getAttribute("failures") + " " + suite.getAttribute("errors"))
          .isEqualTo(call.getValue());
      assertThat(
              suite.getElementsByTagName("failure").getLength()
                  + " "
                  + suite.getElementsByTagName("error").getLength())
          .isEqualTo(call.getValue());
      assertThat(suite.getElementsByTagName("testcase").getLength()).isEqualTo(1);
    }
  }

  @Test
  void evidenceReplacesOnlyEarlierEvidence() throws IOException {
    assertThat(Run.of(LEAKY + "--preorder trace --evidence no-deadlock.mcf").refusal(2))
        .contains("would overwrite");
    Run.of(SOUND + "--preorder weak-trace --evidence why.mcf").answer();
    assertThat(Path.of("why.mcf")).doesNotExist();
    Run.of(LEAKY + "--preorder weak-trace --evidence why.mcf").answer();
    Run.of(SOUND + "--preorder weak-trace --evidence why.mcf").answer();
    assertThat(Files.readString(Path.of("why.mcf")))
        .contains("found no difference")
        .hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource({
    "Strong Bisimulation, false",
    "Branching Bisimulation, true",
    "Divergence Preserving Branching Bisimulation, true",
    "Weak Bisimulation, true",
    "Trace equivalence, false",
    "Weak Trace Equivalence, true"
  })
  void anEquivalenceIsAPropertyOfAProject(String name, boolean verdict) throws IOException {
    Files.createDirectories(Path.of("properties"));
    Files.writeString(
        Path.of("properties/service.equ"),
        "hide({pass}, Relay)\r\n#####\r\n" + name + "\r\n#####\r\nQueue([])");
    Files.copy(Path.of("no-deadlock.mcf"), Path.of("properties/live.mcf"));
    Files.writeString(
        Path.of("p.mcrl2proj"),
        "<root><spec>relay.mcrl2</spec><properties><property>service</property><property>live</property></properties></root>");
    assertThat(Run.of("check p.mcrl2proj --verify --report page.html").answer())
        .isEqualTo("service: " + verdict + "\nlive: true\n");
    assertThat(Run.of("check p.mcrl2proj --json").json().get(0))
        .containsEntry("formula", "service")
        .containsKeys("verdict", "states", "nodes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          Relay/#####/Weak Bisimulaton/#####/Relay ~ p.equ:3:1: unknown equivalence ~ Did you mean Weak Bisimulation?
          Relay/#####/Weak Bisimulation/#####/put(red) . Rely ~ p.equ:5:12: ~ 'Relay'
          Relay/#####/Weak Bisimulation ~ p.equ:3:18: a line ##### is missing ~ a process
          """)
  void aBadEquivalenceIsLocated(String lines, String error, String advice) throws IOException {
    Files.writeString(Path.of("p.equ"), lines.replace('/', '\n'));
    assertThat(Run.of("check relay.mcrl2 p.equ").refusal(2)).contains(error, advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          compare protocol.aut protocol.aut --equivalence branching ~ Did you mean branching-bisim?
          compare protocol.aut protocol.aut --preorder weak-failure ~ Did you mean weak-failures?
          compare protocol.aut protocol.aut ~ either --equivalence NAME or --preorder NAME
          compare relay.mcrl2 --init Relay --preorder sim ~ --init twice
          compare relay.mcrl2 --init Relay --init 'Queue(1' --preorder sim ~ <init>:1:8:
          reduce protocol.aut small.aut ~ reduce needs --equivalence
          reduce protocol.aut small.aut --equivalence sim ~ Choose from bisim
          reduce protocol.aut protocol.aut --equivalence bisim ~ would overwrite the input
          info protocol.aut --init P ~ this is no specification
          info relay.mcrl2 --hide put --keep get ~ cannot go together
          info game.pg --hide a ~ --hide is not for a parity game
          """)
  void aBadCallIsRefused(String call, String message) {
    assertThat(Run.of(call).refusal(2)).contains(message);
  }

  @Test
  void doubtfulCallsGetAWarning() {
    assertThat(Run.of(SOUND + "--preorder weak-trace").err()).isEmpty();
    assertThat(Run.of(SOUND.replace("pass", "pas") + "--preorder weak-trace").err())
        .containsOnlyOnce("named 'pas'")
        .contains("nearest names are: 'pass'");
    assertThat(Run.of("compare relay.mcrl2 protocol.aut --preorder weak-trace").err())
        .contains("no visible action in common");
  }

  @Test
  void aDeterminisationThatExplodesMeetsItsLimit() {
    List<String> steps = new ArrayList<>(List.of("0~a~0", "0~b~0", "0~a~1", "40~c~40"));
    for (int state = 1; state < 40; state++) {
      steps.addAll(List.of(state + "~a~" + (state + 1), state + "~b~" + (state + 1)));
    }
    model("m.aut", steps.toArray(new String[0]));
    assertThat(
            Run.of("reduce m.aut small.aut --equivalence trace --limit subsets=100000").refusal(3))
        .contains("the determinisation explodes", "--limit subsets=N");
    assertThat(Path.of("small.aut")).doesNotExist();
    // Antichains need no more than the smallest sets.
    model("any.aut", "0~a~0", "0~b~0");
    assertThat(
            Run.of("compare any.aut m.aut --preorder trace --limit subsets=100000 --verify")
                .answer())
        .isEqualTo("true\n");
  }
}
