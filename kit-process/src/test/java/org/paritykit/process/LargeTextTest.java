package org.paritykit.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.paritykit.process.testing.Specifications.explored;
import static org.paritykit.process.testing.Specifications.graph;
import static org.paritykit.process.testing.Specifications.numbered;

import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;

/** Generated models are long and deep. None may overflow the stack. */
class LargeTextTest {
  private static final int LONG = 8_000;
  private static final int DEEP = 2_000;

  static Stream<Arguments> texts() {
    return Stream.of(
        text("choices", "init " + numbered(LONG, "put(#)", " + "), LONG + 1),
        text("a sequence", "init " + numbered(LONG, "a", " . "), LONG + 1),
        text(
            "processes in a ring",
            "proc " + numbered(LONG, "P#(n: Nat) = a . P#+(n);", "") + "init P0(0)",
            LONG),
        text(
            "actions in a ring",
            "act "
                + numbered(LONG, "e#", ",")
                + "; proc "
                + numbered(LONG, "P# = e# . P#+;", "")
                + "init P0",
            LONG),
        text(
            "names for one process",
            "proc " + numbered(LONG, "P# = P#+;", "").replace("= P0;", "= a;") + "init P0",
            2),
        text(
            "equations",
            "map f: Nat -> Nat; eqn "
                + numbered(LONG, "f(#) = #+;", "")
                + "proc P(n: Nat) = put(n) . P(f(n)); init P(0)",
            LONG),
        text(
            "guarded summands",
            "proc P(n: Nat) = " + numbered(DEEP, "(n == #) -> a . P(#+)", " + ") + "; init P(0)",
            DEEP),
        text(
            "a chain of conditions",
            "proc P(n: Nat) = a . " + numbered(DEEP, "(n == #) -> P(#+)", " <> ") + "; init P(0)",
            DEEP),
        text(
            "conditions in a sum",
            "init sum n: Nat. (n < 9) -> " + numbered(200, "(n == #) -> put(n)", " <> "),
            10),
        text(
            "parallel parts",
            "init allow({a}, a . delta || " + numbered(LONG, "b", " || ") + ")",
            1),
        text(
            "rules of communication",
            ("act " + numbered(LONG, "s#, r#, c#", ", ") + ";")
                + ("init block({" + numbered(LONG, "s#, r#", ", ") + "},")
                + ("comm({" + numbered(LONG, "s#|r# -> c#", ", ") + "},")
                + (numbered(LONG, "s#|r#", " . ") + " . delta || delta))"),
            LONG),
        text(
            "parameters",
            ("proc P(" + numbered(LONG, "x#", ", ") + ": Nat) = put(x0) . ")
                + ("P(" + numbered(LONG, "x#+", ", ") + ");")
                + ("init P(" + numbered(LONG, "0", ", ") + ")"),
            1),
        text(
            "a summand for each parameter",
            ("proc P(" + numbered(LONG, "x#", ", ") + ": Bool) = ")
                + numbered(LONG, "x# -> a . P(x# = false)", " + ")
                + ("; init P(true, " + numbered(LONG - 1, "false", ", ") + ")"),
            1),
        text("brackets", "init " + "(".repeat(DEEP) + "a" + ")".repeat(DEEP), 2),
        text(
            "a sequence nested to the left",
            "init " + "(".repeat(DEEP) + "a" + " . b)".repeat(DEEP),
            DEEP + 2),
        text(
            "a choice nested to the right",
            "init " + "(a + ".repeat(DEEP) + "b" + ")".repeat(DEEP),
            3),
        text("sums", "init " + "sum x: Bool. ".repeat(DEEP) + "x -> a", 2),
        text(
            "operators",
            "init " + "hide({b}, allow({a}, ".repeat(DEEP / 2) + "a" + ")".repeat(DEEP),
            2),
        text("networks", "init " + "allow({a}, b || ".repeat(DEEP) + "a" + ")".repeat(DEEP), 1),
        text(
            "a stack of calls",
            "proc P(n: Nat) = (n < " + LONG + ") -> a . P(n + 1) . b <> c; init P(0)",
            2 * LONG + 2));
  }

  private static Arguments text(String name, String text, int transitions) {
    return Arguments.of(Named.of(name, text + ";"), transitions);
  }

  @ParameterizedTest
  @MethodSource("texts")
  void isExploredAndShown(String text, int transitions) {
    StateGraph graph = explored(text);
    assertThat(graph.transitionCount()).isEqualTo(transitions);
    assertThat(graph.state(0).steps().get(0).moves()).hasSize(1);
    assertThat(graph.state(graph.stateCount() - 1).toString()).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "true -> ", "sum x: Bool. ", "hide({a}, "})
  void nestingEndsAtItsLimit(String opening) {
    String text = "init " + opening.repeat(100_000) + "a;";
    assertThat(assertThrows(LimitException.class, () -> explored(text)).limit())
        .isEqualTo(Limit.NESTING);
  }
}
