package org.paritykit.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.paritykit.process.testing.Specifications.assertBisimilar;
import static org.paritykit.process.testing.Specifications.explored;
import static org.paritykit.process.testing.Specifications.graph;
import static org.paritykit.process.testing.Specifications.numbered;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.process.testing.Bisimulation;

class StateGraphTest {
  private static final String COUNTER =
      "proc C(n: Nat, top: Pos) = put(n) . C((n + 1) mod top, top);";
  private static final String COUNTERS =
      COUNTER + "init allow({put}, C(0, 7) || C(0, 40) || C(0, 30));";
  private static final String GRID =
      "proc P(x, y: Nat) = put(x) . P(x = (x + y) mod 97) + get(y) . P(y = (y + 1) mod 61); init P(0, 0);";

  @ParameterizedTest
  @ValueSource(strings = {COUNTERS, GRID})
  void isTheSameOnAnyNumberOfThreads(String text) {
    List<Bisimulation.Edge> alone = edges(text, 1);
    assertThat(alone).hasSizeGreaterThan(10_000);
    assertThat(edges(text, 2)).isEqualTo(alone);
    assertThat(edges(text, 5)).isEqualTo(alone);
  }

  @Test
  void isTheSameOnAnyNumberOfThreadsWherePartnersGiveData() {
    String text =
        COUNTER
            + "proc Sink(m: Nat) = sum n: Nat. get(n) . (a . Sink((m + n) mod 5) + b|b . Sink(m));"
            + "init allow({pass, a, b|b}, comm({get|put -> pass}, C(0, 5) || C(0, 3) || Sink(0) || Sink(1) . c || put(1) . d));";
    assertThat(edges(text, 5)).isNotEmpty().isEqualTo(edges(text, 1));
  }

  private static List<Bisimulation.Edge> edges(String text, int threads) {
    return Bisimulation.edgesOf(graph(text, Settings.defaults().withThreads(threads)).exploreAll());
  }

  @Test
  void hasTheStepsOfEachOfItsStates() {
    StateGraph graph =
        explored(COUNTER + "init allow({put, a, b, a|put}, C(0, 3) || a . (b || a) || C(1, 2));");
    List<List<Object>> stored = new ArrayList<>();
    graph.forEachTransition(
        (from, label, to) -> stored.add(List.of(graph.state(from), label, graph.state(to))));
    List<List<Object>> stepped = new ArrayList<>();
    for (int number = 0; number < graph.stateCount(); number++) {
      ProcessState state = graph.state(number);
      state.steps().forEach(step -> stepped.add(List.of(state, step.label(), step.target())));
    }
    assertThat(stepped).isNotEmpty().containsExactlyInAnyOrderElementsOf(stored);
  }

  @Test
  void keepsItsStatesWhileTheyOutgrowTheirWords() {
    int parts = 12;
    int top = 70;
    StateGraph graph =
        explored(
            "proc Part(id, n: Nat) = get(id) . put(n) . Part(id, (n + 1) mod "
                + top
                + ");"
                + "act turn, given: Nat;"
                + "proc Boss(id: Nat) = turn(id) . sum n: Nat. given(n) . Boss((id + 1) mod "
                + parts
                + ");"
                + "act seen: Nat; init allow({pass, seen}, comm({get|turn -> pass, put|given -> seen}, Boss(0) || "
                + numbered(parts, "Part(#, 0)", " || ")
                + "));");
    List<Bisimulation.Edge> ring = new ArrayList<>();
    for (int state = 0, all = 2 * parts * top; state < all; state++) {
      String label =
          state % 2 == 0 ? "pass(" + state / 2 % parts + ")" : "seen(" + state / 2 / parts + ")";
      ring.add(new Bisimulation.Edge(state, label, (state + 1) % all));
    }
    assertThat(Bisimulation.edgesOf(graph)).isEqualTo(ring);
  }

  @Test
  void pairsMoreOffersThanAWordHasBits() {
    int count = 150;
    StateGraph graph =
        explored(
            "act "
                + numbered(count, "s#, r#, c#", ", ")
                + ";"
                + "init allow({"
                + numbered(count, "c#", ", ")
                + "}, comm({"
                + numbered(count, "s#|r# -> c#", ", ")
                + "},"
                + "("
                + numbered(count, "s#", " + ")
                + ") || "
                + numbered(count, "r#", " || ")
                + "));");
    assertThat(Bisimulation.edgesOf(graph))
        .extracting(Bisimulation.Edge::label)
        .containsExactlyInAnyOrder(numbered(count, "c#", " ").split(" ", -1));
  }

  /** Sixty processes, each always ready, have more subsets than could ever be gone through. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "allow({DONE}, comm({RULES}, ALL))",
        "hide({DONE}, allow({DONE}, comm({RULES}, ALL)))",
        "allow({c0}, block({SENT}, comm({RULES}, ALL)))"
      })
  void formsOnlyTheStepsThatMayComeThrough(String shape) {
    int count = 60;
    StateGraph graph = explored(ring(count, "P# = s# . P# + r#+ . P#;", shape));
    assertThat(graph.stateCount()).isEqualTo(1);
    assertThat(graph.transitionCount()).isEqualTo(shape.startsWith("allow({DONE}") ? count : 1);
  }

  /**
   * Here any set of communications may come through, but all offers that lack a partner may not.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "block({SENT}, comm({RULES}, ALL))",
        "allow({a}, hide({DONE}, comm({RULES}, ALL)))"
      })
  void joinsNoOffersThatLackTheirPartners(String shape) {
    int count = 60;
    String token = "P# = r# . s#+ . P#;";
    StateGraph graph = explored(ring(count, token, shape.replace("ALL", "s0 || ALL")));
    assertThat(graph.transitionCount()).isEqualTo(count + 1);
  }

  /** Sixty stations wait for one token, and each subset of them has names that may come through. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "block({get, put}, RING)",
        "hide({pass}, block({get, put}, RING))",
        "allow({a}, hide({pass}, RING))",
        "block({s, r}, rename({get -> r, put -> s}, RING))",
        "delta || block({get, put}, RING)",
        "hide({a}, delta || block({get}, delta || block({put, get}, RING)))",
        "block({get, put}, comm({get|put -> pass}, hide({a}, ALL)))",
        "block({get, put}, comm({get|put -> pass}, delta || hide({a}, ALL)))",
        "delta || block({s, r}, comm({s|r -> pass}, delta || rename({get -> r, put -> s}, delta || hide({a}, ALL))))"
      })
  void triesNoSubsetsOfThoseWhoWaitForOnePartner(String shape) {
    StateGraph graph =
        explored(
            "act s, r: Nat; proc Wait(id: Nat) = get(id) . Hold(id);"
                + "Hold(id: Nat) = a . put((id + 1) mod 60) . Wait(id); init "
                + shape
                    .replace("RING", "comm({get|put -> pass}, ALL)")
                    .replace("ALL", numbered(59, "Wait(#)", " || ") + " || Hold(59)")
                + ";");
    assertThat(graph.transitionCount()).isEqualTo(120);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // One server has a summand, or a name, for each client.
        "proc C(id: Nat) = get(id) . C(id); S = sum n: Nat. put(n) . S; init block({get, put}, comm({get|put -> pass}, CLIENTS || S));",
        "act NAMES; proc S = SERVES; init block({NAMES}, delta || block({NAMES}, comm({RULES}, ASKS || S)));"
      })
  void letsOnePartnerServeOneAtATime(String text) {
    StateGraph graph =
        explored(
            text.replace("CLIENTS", numbered(50, "C(#)", " || "))
                .replace("act NAMES;", "act NAMES; " + numbered(50, "t#", ", ") + ";")
                .replace("NAMES", numbered(50, "s#, r#", ", "))
                .replace("SERVES", numbered(50, "s# . delta", " + "))
                .replace("RULES", numbered(50, "s#|r# -> t#", ", "))
                .replace("ASKS", numbered(50, "r#", " || ")));
    assertThat(graph.transitionCount()).isEqualTo(50);
  }

  /** A subsystem behind a choice stays whole, and so shows what must come out. */
  @Test
  void aWideSubsystemBeneathBlockBehavesAsIfItWereWhole() {
    String system =
        "block({get, put}, comm({get|put -> pass}, put(1) . put(2) . put(1) || "
            + "hide({a}, rename({b -> a, c -> d}, block({d}, "
            + (numbered(5, "get(#)", " || ") + " || get(1) . b || a|c + d || get(2)|a)))))");
    assertBisimilar("init " + system + ";", "init (" + system + ") + delta;");
  }

  private static String ring(int count, String process, String shape) {
    return "act "
        + numbered(count, "s#, r#, c#", ", ")
        + "; proc "
        + numbered(count, process, "\n")
        + "init "
        + shape
            .replace("DONE", numbered(count, "c#", ", "))
            .replace("SENT", numbered(count, "s#, r#", ", "))
            .replace("RULES", numbered(count, "s#|r# -> c#", ", "))
            .replace("ALL", numbered(count, "P#", " || "))
        + ";";
  }

  @Test
  void takesAWideMultiActionWhoseNamesHaveTwoSourcesEach() {
    String names = numbered(40, "c#", "|");
    assertThat(
            explored(
                    "act "
                        + numbered(40, "s#, c#", ", ")
                        + "; init allow({"
                        + names
                        + "}, rename({"
                        + numbered(40, "s# -> c#", ", ")
                        + "}, "
                        + names
                        + " + "
                        + numbered(40, "s#", "|")
                        + " + s0));")
                .transitionCount())
        .isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void goesOnRightlyAfterItIsCancelled(int threads) {
    AtomicInteger reports = new AtomicInteger();
    Settings settings =
        Settings.defaults()
            .withThreads(threads)
            .withProgress(
                (phase, done, total) -> {
                  if (phase.startsWith("exploring")
                      && done > 1_000
                      && reports.getAndIncrement() == 0) {
                    Thread.currentThread().interrupt();
                  }
                });
    StateGraph graph = graph(COUNTERS, settings);
    assertThatThrownBy(graph::exploreAll).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(graph.isComplete()).isFalse();
    assertThat(graph.state(graph.stateCount() - 1).steps()).hasSize(3);
    assertThat(Bisimulation.edgesOf(graph.exploreAll())).isEqualTo(edges(COUNTERS, 1));
  }

  @Test
  void givesTheSameRefusalWhenAskedAgain() {
    StateGraph graph = graph(COUNTERS, Settings.defaults().withLimit(Limit.NODES, 500));
    String first = assertThrows(LimitException.class, graph::exploreAll).getMessage();
    assertThatThrownBy(graph::exploreAll).hasMessage(first);
    assertThat(graph.stateCount()).isLessThanOrEqualTo(500);
  }
}
