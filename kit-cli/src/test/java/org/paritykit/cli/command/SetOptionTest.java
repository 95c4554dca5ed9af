package org.paritykit.cli.command;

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
import org.paritykit.process.ProcessSpecification;

class SetOptionTest {
  private static final String LIFT =
      """
      sort Door = struct open | shut;
      map  TOP, HALF, FREE, both: Nat; both: Nat -> Nat; twin: Nat; twin: Bool;
           doors: List(Door); next, whole: Nat -> Nat;
      glob any: Nat;
      var  n: Nat;
      eqn  TOP = 2; HALF = TOP div 2; doors = [shut];
           TOP > 5 -> both = 1; TOP <= 5 -> both = 2; both = lambda m: Nat. m + 7;
           next(n) = n + 1; whole = next;
      act  at: Nat;
      proc Lift(floor: Nat) = at(floor) . (floor < TOP) -> Lift(floor + 1) <> Lift(0);
      init Lift(0);
      """;

  @BeforeEach
  void writeTheLift() throws IOException {
    Scratch.withExamples();
    Files.writeString(Path.of("lift.mcrl2"), LIFT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "breadth-first", "depth-first", "symbolic"})
  void theModelAndTheFormulaSeeTheValue(String search) {
    String call = "check lift.mcrl2 -e '<true*.at(4)>val(HALF == 2)' -q --search " + search;
    assertThat(Run.of(call).answer()).isEqualTo("false\n");
    assertThat(Run.of(call + " --set TOP=4").answer()).isEqualTo("true\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "FREE=TOP+1; FREE == 3",
        "'doors=[open, shut]'; #doors == 2",
        "both=9; both == 9 && both(1) == 8",
        "any=6; any == 6",
        "'whole=lambda k: Nat. 2 * k'; whole(4) == 8",
        "'TOP = 3 * FREE' --set FREE=2; HALF == 3"
      })
  void anyConstantTakesAnyExpressionOfItsSort(String set, String condition) {
    assertThat(Run.of("check lift.mcrl2 -e 'val(" + condition + ")' --set " + set).answer())
        .isEqualTo("true\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "TPO=3; <set TPO>:1:1: there is no constant 'TPO'; Did you mean TOP?",
        "TOP=-1; <set TOP>:1:5: '-1' has sort Int, not Nat; TOP=-1",
        "TOP=; <set TOP>:1:5: expected a data expression; ^",
        "TOP=1,FREE=2; expected the end of the value; of its own",
        "TOP=TOP+1; 'TOP' is given in terms of itself; ^",
        "open=shut; 'open' is a constructor; The constants are: FREE, HALF, TOP, any,",
        "next=3; 'next' is a function; ^",
        "twin=3; 'twin' is a constant of 2 sorts; Rename",
        "TOP; --set needs NAME=VALUE; For example",
        "TOP=1 --set TOP=2; gives 'TOP' two values; Leave one out",
        "TOP=x --set FREE=y; unknown name 'x'; unknown name 'y'"
      })
  void whatDoesNotFitIsRefused(String set, String message, String more) {
    assertThat(Run.of("info lift.mcrl2 --set " + set).refusal(2)).contains(message, more);
  }

  @Test
  void aStateSpaceTakesItOnlyForItsDeclarations() {
    Run.of("convert lift.mcrl2 four.aut --set TOP=4").answer();
    String call = "check four.aut -e '<true*.at(TOP).at(0)>true' --set TOP=4";
    assertThat(Run.of(call + " --spec lift.mcrl2").answer()).isEqualTo("true\n");
    assertThat(Run.of(call).refusal(2)).contains("this is no specification");
  }

  @Test
  void compareSetsItInEachModelThatHasIt() throws IOException {
    Run.of("reduce lift.mcrl2 one.aut --equivalence bisim --set TOP=1").answer();
    Files.writeString(Path.of("two.mcrl2"), "act at: Nat; proc P = at(0) . at(1) . P; init P;");
    for (String models : new String[] {"one.aut lift.mcrl2", "- two.mcrl2", "lift.mcrl2 -"}) {
      String call = "compare " + models + " --equivalence bisim --set ";
      assertThat(Run.withInput(LIFT, call + "TOP=1").answer()).isEqualTo("true\n");
      assertThat(Run.withInput(LIFT, call + "TIP=1").refusal(2)).contains("no constant 'TIP'");
    }
  }

  @Test
  void aSystemHasConstantsToo() throws IOException {
    Files.writeString(
        Path.of("up.txt"),
        "map N: Nat; eqn N = 2; pbes mu X(n: Nat) = val(n == 4) || val(n < N) && X(n + 1); init X(0);");
    assertThat(Run.of("bes up.txt").answer()).isEqualTo("false\n");
    assertThat(Run.of("bes up.txt --set N=4").answer()).isEqualTo("true\n");
    assertThat(Run.of("info up.txt --set M=4").refusal(2)).contains("no constant 'M'");
  }

  @Test
  void inJavaTheChangesAddUp() {
    ProcessSpecification lift =
        ProcessSpecification.parse(LIFT)
            .withConstant("TOP", "8")
            .withInit("at(HALF + both)")
            .withConstant("both", "10");
    assertThat(lift.initialState().steps().get(0).label()).isEqualTo("at(14)");
  }
}
