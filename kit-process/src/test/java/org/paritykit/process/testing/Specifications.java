package org.paritykit.process.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.StringJoiner;
import org.paritykit.model.io.Input;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.Settings;
import org.paritykit.process.ProcessSpecification;
import org.paritykit.process.StateGraph;

/** Reads and explores the specifications that tests spell out. */
public final class Specifications {
  /** Declares the actions that most tests need. It is one line, which comes first. */
  public static final String ACTIONS = "act a, b, c, d; get, put, pass: Nat;\n";

  private Specifications() {}

  public static ProcessSpecification read(String text, Settings settings) {
    return ProcessSpecification.read(Input.ofText("model", ACTIONS + text), settings);
  }

  public static StateGraph graph(String text, Settings settings) {
    return read(text, settings).stateGraph(settings);
  }

  public static StateGraph explored(String text) {
    return graph(text, Settings.defaults().withLimit(Limit.NODES, 1_000_000)).exploreAll();
  }

  public static void assertBisimilar(String text, String twin) {
    List<Bisimulation.Edge> edges = Bisimulation.edgesOf(explored(text));
    assertThat(Bisimulation.holds(edges, Bisimulation.edgesOf(explored(twin))))
        .as("%s should behave as %s, but has %s", text, twin, edges)
        .isTrue();
  }

  /** Returns why a specification cannot be read or explored. */
  public static Diagnostic refusal(String text) {
    return assertThrows(InputException.class, () -> explored(text)).diagnostic();
  }

  /** Repeats a pattern, with its number for {@code #}, and the next in a ring for {@code #+}. */
  public static String numbered(int count, String pattern, String separator) {
    StringJoiner all = new StringJoiner(separator);
    for (int number = 0; number < count; number++) {
      all.add(
          pattern
              .replace("#+", String.valueOf((number + 1) % count))
              .replace("#", String.valueOf(number)));
    }
    return all.toString();
  }
}
