package org.paritykit.justify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.paritykit.justify.DirectJustification.allEdges;
import static org.paritykit.justify.DirectJustification.edgeTo;
import static org.paritykit.model.game.Player.EVEN;
import static org.paritykit.model.game.Player.ODD;

import com.google.common.primitives.ImmutableIntArray;
import java.util.BitSet;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.paritykit.justify.engine.Engine;
import org.paritykit.justify.engine.Engines;
import org.paritykit.model.game.Game;
import org.paritykit.model.testing.RandomGames;
import org.paritykit.model.testing.TextbookSolver;

class CheckedJustifierTest {

  /** Nodes 0 and 1 form a cycle of Even with an escape to 2; node 3 hangs on 0; 1 and 4 cycle. */
  private static Game tangle() {
    return Engines.game("2 0 1", "1 1 0 2 4", "600 0 2", "0 1 0", "3 1 1 2");
  }

  private static Justifier justifier(Game game) {
    return new CheckedJustifier(game, Engines.of(game));
  }

  @Test
  void theEngineDoesWhatThePaperDefines() {
    for (int seed = 0; seed < 300; seed++) {
      Game game = RandomGames.of(seed, 12);
      Justifier justifier = justifier(game);
      SplittableRandom random = new SplittableRandom(seed);
      Justification expected = Justification.builder(game).build();
      while (!justifier.isSolved()) {
        int node = random.nextInt(game.nodeCount());
        DirectJustification direct = justifier.best(node);
        if (justifier.canJustify(node, direct)) {
          Justification before = expected;
          expected = before.justify(node, direct);
          BitSet reset = new BitSet();
          justifier.justify(node, direct).forEach(reset::set);
          BitSet flipped = before.reaching(node);
          flipped.clear(node);
          boolean flips = before.hypothesis(node) != expected.hypothesis(node);
          assertThat(reset).isEqualTo(flips ? flipped : new BitSet());
          assertThat(expected.size()).isGreaterThan(before.size());
          assertSame(justifier, expected);
        }
      }
      assertThat(expected.solution().region(EVEN))
          .isEqualTo(new TextbookSolver().solve(game).region(EVEN));
    }
  }

  private static void assertSame(Justifier justifier, Justification expected) {
    Justification actual = justifier.justification();
    for (int node = 0; node < justifier.game().nodeCount(); node++) {
      assertThat(actual.directJustification(node)).isEqualTo(expected.directJustification(node));
      assertThat(justifier.hypothesis(node)).isEqualTo(expected.hypothesis(node));
      assertThat(justifier.level(node)).isEqualTo(expected.level(node));
      assertThat(justifier.unjustified().get(node))
          .isEqualTo(expected.directJustification(node).isEmpty());
    }
  }

  @Test
  void theLargestResetTakesEveryLowerLevel() {
    for (int seed = 0; seed < 300; seed++) {
      Game game = RandomGames.of(seed, 12);
      Engine engine = Engines.of(game);
      engine.useLargestResets(true);
      Justifier justifier = new CheckedJustifier(game, engine);
      SplittableRandom random = new SplittableRandom(seed);
      while (!justifier.isSolved()) {
        int node = random.nextInt(game.nodeCount());
        DirectJustification direct = justifier.best(node);
        if (justifier.canJustify(node, direct)) {
          Justification before = justifier.justification();
          long level = justifier.level(node, direct);
          ImmutableIntArray reset = justifier.justify(node, direct);
          boolean flips = before.hypothesis(node) != justifier.hypothesis(node);
          assertThat(reset.toArray())
              .containsExactlyInAnyOrder(
                  IntStream.range(0, game.nodeCount())
                      .filter(other -> flips && before.level(other) < level)
                      .filter(other -> before.directJustification(other).isPresent())
                      .toArray());
        }
      }
    }
  }

  @Test
  void aStepThatIsNotExecutableIsRefusedWithItsReason() {
    Justifier justifier = justifier(tangle());
    assertThatThrownBy(() -> justifier.justify(0, edgeTo(2)))
        .hasMessage("cannot justify: node 0 has no edge to node 2");
    assertThatThrownBy(() -> justifier.justify(0, edgeTo(1)))
        .hasMessageContaining("whose hypothesis is Odd");
    assertThatThrownBy(() -> justifier.justify(0, allEdges()))
        .isInstanceOfSatisfying(
            PreconditionException.class, e -> assertThat(e.violation().node()).isZero())
        .hasMessageEndingWith("node 0 has priority 2, and the step's level 1 is lower");
    justifier.justify(2, edgeTo(2));
    assertThatThrownBy(() -> justifier.justify(2, edgeTo(2)))
        .hasMessageEndingWith("is justified at level +∞, and the step's level +∞ is not higher");
    assertThat(justifier.canJustify(0, edgeTo(2))).isFalse();
    assertThat(justifier.unjustified().stream()).containsExactly(0, 1, 3, 4);
  }

  @Test
  void aSetIsJustifiedAtTheLevelOfItsEscapes() {
    Game game = Engines.game("2 0 1", "1 1 0 2", "600 0 2", "0 1 1");
    Engine engine = Engines.of(game);
    StepCounter counter = new StepCounter();
    engine.observe(new StepReporter(game, engine, counter));
    Justifier justifier = new CheckedJustifier(game, engine);
    justifier.justify(3, edgeTo(1));
    ImmutableIntArray reset = justifier.justifyAll(EVEN, Map.of(0, edgeTo(1), 1, allEdges()));
    assertThat(reset.toArray()).containsExactly(3);
    assertThat(justifier.level(0)).isEqualTo(600);
    assertThat(justifier.hypothesis(1)).isEqualTo(EVEN);
    assertThat(justifier.justification().checkSafe()).isEmpty();
    assertThat(counter).hasToString("2 steps, 2 flips, 1 nodes reset");
  }

  @Test
  void aSetNeedsWonCyclesAndHighEscapes() {
    Justifier justifier = justifier(tangle());
    Map<Integer, DirectJustification> inner = Map.of(0, edgeTo(1), 1, allEdges());
    assertThatThrownBy(() -> justifier.justifyAll(EVEN, inner))
        .hasMessageContaining("the edge to node 4, whose hypothesis is Odd");
    assertThatThrownBy(
            () -> justifier.justifyAll(EVEN, Map.of(0, edgeTo(1), 1, allEdges(), 4, allEdges())))
        .hasMessageContaining("cycle of the justification that Even loses");
    assertThatThrownBy(() -> justifier.justifyAll(ODD, Map.of(4, edgeTo(1))))
        .hasMessageContaining("node 4 has priority 3, and the step's level 1 is lower");
    assertThatThrownBy(() -> justifier.justifyAll(ODD, Map.of())).hasMessageContaining("one node");
    justifier.justifyAll(ODD, Map.of(4, edgeTo(1), 1, edgeTo(4)));
    assertThat(justifier.level(1)).isEqualTo(Justification.INFINITY);
    assertThat(justifier.hypothesis(4)).isEqualTo(ODD);
  }
}
