package org.paritykit.process.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.data.evaluate.Shortcuts;
import org.paritykit.data.value.Values;
import org.paritykit.model.run.Settings;
import org.paritykit.process.step.Semantics;
import org.paritykit.process.testing.Specifications;

class TermStoreTest {
  private static final int STATES = 5_000;

  /** Packing takes values apart once a dictionary is full; here that is at once, soon or never. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        sort Cell = struct dark | lit(Nat); Row = List(Cell);
        map set: Row # Nat # Cell -> Row; var r: Row; n: Nat; x, y: Cell;
        eqn set(x |> r, n, y) = if(n == 0, y |> r, x |> set(r, Int2Nat(n - 1), y));
        proc P(up, down: Row, turn: Bool) =
          sum i: Nat. (i < 5) -> get(i) . P(set(down, i, if(turn, dark, lit((i + #down) mod 3))), up, !turn)
          + (up != down) -> a . P(up = tail(up) <| lit(7));
        init P([dark, dark, dark, dark, dark], [lit(0), dark, dark, dark, lit(3)], false);
        """,
        """
        sort Side = struct left | right;
        proc P(s: FSet(Nat), f: Nat -> Int, g: Side -> List(Bool), n: Int) =
          sum i: Nat. (i < 4) -> (put(i) . P(s = s + {i}, f = f[i -> n mod 3])
            + (i in s) -> b . P(s = s - {i}, n = -7001 * (n mod 5) + f(i)))
          + sum d: Side. (#g(d) < 2) -> c . P(g = g[d -> (n < 0) |> g(d)]);
        init P({}, lambda i: Nat. 0, lambda d: Side. [], 20000);
        """,
        """
        proc P(l: List(Nat), n: Nat) = Q(l, n + 1) + (#l < 60) -> a . P(l = n |> l)
          + (n == 2) -> b . c . d;
          Q(l: List(Nat), n: Nat) = pass(n) . (n < 9) -> P(l, n) <> (put(#l) . P([], 0));
        init hide({a}, P([], 0));
        """,
        """
        sort Tree = struct leaf | fork(Tree, Tree);
        proc P(t: Tree, x: Real, l: List(Nat), n: Int) =
          a . P(t = fork(t, t), n = 1000 * n) + b . P(t = fork(leaf, t), x = x / 2)
          + c . P(l = [head(l)] ++ l) + d . P(l = tail(l), n = 2147483647 - n)
          + (n == 5 && t == leaf && x == 1 && l == []) -> a . P();
        init P(leaf, 1, [1], 1);
        """
      })
  void packingAndBytecodeChangeNoStateAndNoTransition(String text) {
    List<String> whole = firstStates(text, "never", Integer.MAX_VALUE / 2, 1);
    assertThat(whole).hasSizeGreaterThan(STATES / 2);
    assertThat(firstStates(text, "never", 0, 1)).isEqualTo(whole);
    assertThat(firstStates(text, "always", 0, 1)).isEqualTo(whole);
    assertThat(firstStates(text, "always", 4, 3)).isEqualTo(whole);
  }

  /** Some tests are for values without a tag, or with one that an index has no room for. */
  @Test
  void anIndexOfSummandsChangesNoStateAndNoTransition() {
    String[] tests = {
      "s == 0",
      "s == 1",
      "2 == s",
      "s == 70000",
      "t == 0",
      "t == 1",
      "t == -1",
      "on",
      "!on",
      "k == one",
      "k == two(1)",
      "k != one",
      "l == []",
      "s < 2",
      "(s == 1 || t == 1)"
    };
    String[] changes = {
      "s = (s + 1) mod 3",
      "s = 70000",
      "t = (t + 2) mod 3 - 1",
      "on = !on",
      "k = one",
      "k = two(s mod 2)",
      "l = []",
      "l = [s]"
    };
    String[] forms = {
      "(%s && %s) -> get(%s) . P(%s)",
      "(%s) -> (%s) -> get(%s) . P(%s)",
      "(%s) -> ((%s) -> get(%s) . P(%s)) <> a . P()",
      "sum i: Nat. (%s && i < 2 && %s) -> put(i + %s) . P(%s)"
    };
    int states = 0;
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      StringJoiner summands = new StringJoiner(") + (", "(", ")");
      for (int number = 0; number < 40; number++) {
        summands.add(
            forms[random.nextInt(forms.length)].formatted(
                tests[random.nextInt(tests.length)],
                tests[random.nextInt(tests.length)],
                number,
                changes[random.nextInt(changes.length)]));
      }
      String text =
          "sort K = struct one | two(Nat); proc P(s: Nat, t: Int, on: Bool, k: K, l: List(Nat)) = "
              + (summands + "; init P(0, 0, true, one, []);");
      List<String> plain = firstStates(text, "never", 8, 1);
      assertThat(firstStates(text, "always", 8, 2)).as("seed %s", seed).isEqualTo(plain);
      states += plain.size();
    }
    assertThat(states).isGreaterThan(1_000);
  }

  @Test
  void statesAreNotKeptAsValues() {
    String dials =
        "proc P(l: List(Nat)) = sum i: Nat. (i < 8) -> get(head(l)) . P(tail(l) <| i); init P([0, 0, 0, 0, 0]);";
    Discovery discovery = discovery(dials, "always", 64, 1);
    discovery.complete();
    Values values = discovery.semantics.program.evaluator().values;
    assertThat(discovery.transitions.stateCount()).isEqualTo(32_768);
    assertThat(values.count()).isLessThan(32_768 / 2);
  }

  private static Discovery discovery(String text, String shortcuts, int few, int threads) {
    Settings settings = Settings.defaults().withThreads(threads);
    String before = System.getProperty(Shortcuts.PROPERTY, "");
    System.setProperty(Shortcuts.PROPERTY, shortcuts);
    try {
      Semantics semantics = Specifications.graph(text, settings).discovery().semantics;
      return new Discovery(semantics, settings, few);
    } finally {
      System.setProperty(Shortcuts.PROPERTY, before);
    }
  }

  private static List<String> firstStates(String text, String shortcuts, int few, int threads) {
    Discovery discovery = discovery(text, shortcuts, few, threads);
    discovery.exploreUpTo(STATES, Settings.defaults());
    Transitions found = discovery.transitions;
    List<String> all = new ArrayList<>();
    for (int state = 0; state < Math.min(STATES, found.stateCount()); state++) {
      assertThat(discovery.number(discovery.term(state))).isEqualTo(state);
      StringBuilder line = new StringBuilder().append(discovery.term(state).hashCode());
      for (int step = found.first(state); step < found.end(state); step++) {
        line.append(' ').append(discovery.labelTexts().get(found.label(step)));
        line.append(' ').append(found.target(step));
      }
      all.add(line.toString());
    }
    return all;
  }
}
