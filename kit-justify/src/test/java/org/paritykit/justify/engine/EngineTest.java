package org.paritykit.justify.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoMoreInteractions;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.paritykit.justify.StepListener;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.GameBuilder;
import org.paritykit.model.game.Player;
import org.paritykit.model.generate.GameFamilies;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.run.ProgressListener;
import org.paritykit.model.run.Settings;

class EngineTest {
  /** Node 0 hangs on 1, which can flip to 2; node 3 hangs on 4; node 5 loops. */
  private final Game game = Engines.game("0 0 1", "2 1 2", "5 1 2", "0 0 4", "2 0 4", "0 0 5");

  private final Engine engine = Engines.of(game);

  private void justifyBelowTheFlip() {
    engine.justify(0, 1, 2);
    engine.justify(3, 4, 2);
    engine.justify(5, 5, 0);
  }

  @Test
  void aFlipResetsOnlyWhatReachesIt() {
    justifyBelowTheFlip();
    engine.justify(1, 2, 5);
    assertThat(engine.resetLog().toIntArray()).containsExactly(0);
    assertThat(engine.hypothesis()).containsExactly(0, 1, 1, 0, 0, 0);
    assertThat(engine.unjustifiedCount()).isEqualTo(3);
  }

  @Test
  void theLargestResetGoesByLevels() {
    engine.useLargestResets(true);
    justifyBelowTheFlip();
    engine.justify(1, 2, 5);
    assertThat(engine.resetLog().toIntArray()).containsExactlyInAnyOrder(0, 3);
  }

  @Test
  void theLargestResetOfARegionOrderGoesByBounds() {
    engine.useLargestResets(true);
    engine.keepRegions(true);
    justifyBelowTheFlip();
    engine.justify(2, 2, 5);
    engine.justify(1, 2, 5);
    assertThat(engine.resetLog().toIntArray()).containsExactlyInAnyOrder(0, 3, 5);
    assertThat(engine.unjustifiedCount()).isEqualTo(4);
  }

  @Test
  void aRestartKeepsWhatIsSettledAndPutsTheRestToSleep() {
    engine.keepRegions(true);
    justifyBelowTheFlip();
    IntArrayList settled = new IntArrayList();
    engine.restart(settled);
    assertThat(settled.toIntArray()).containsExactly(5);
    assertThat(NodeState.isSettled(engine.state(5))).isTrue();
    assertThat(engine.state(0)).isEqualTo(NodeState.DORMANT);
    assertThat(engine.resetLog().isEmpty()).isTrue();
    assertThat(engine.keepsRegions()).isFalse();

    engine.wake(new int[] {3, 4});
    assertThat(engine.state(4)).isEqualTo(2);
    engine.justify(4, 4, 2);
    engine.restart(settled);
    assertThat(settled.toIntArray()).containsExactly(5, 4);
    assertThat(NodeState.isSettled(engine.state(3))).isFalse();
  }

  @Test
  void aSetStepFlipsAJustifiedMemberAndResetsWhatReachesIt() {
    Engine cycle = Engines.of(Engines.game("2 0 1", "0 1 0 2", "1 0 0", "0 1 1"));
    cycle.justify(1, 2, 1);
    cycle.justify(3, 1, 1);
    cycle.justifyAll(new int[] {0, 1, 2}, new int[] {1, Direct.ALL, 0}, NodeState.infinity(0));
    assertThat(cycle.resetLog().toIntArray()).containsExactly(1, 3);
    assertThat(cycle.hypothesis()).containsExactly(0, 0, 0, 0);
    assertThat(cycle.unjustifiedCount()).isEqualTo(1);
  }

  @Test
  void aSweepLeavesWhatItsSingleStepsWould() {
    for (int seed = 0; seed < 200; seed++) {
      Game random = GameFamilies.random(300, 6, 1, 3, seed).build();
      Engine atOnce = Engines.of(random);
      Engine oneByOne = Engines.of(random);
      StepListener.attach(step -> assertThat(step.nodes().length()).isOne(), random, oneByOne);
      for (Engine each : List.of(atOnce, oneByOne)) {
        each.keepRegions(true);
        for (int level : new int[] {2, 3}) {
          each.sweep().justifyParameters(NodeState.BOUND | NodeState.JUSTIFIED, level);
          IntArrayList frontier = new IntArrayList();
          do {
            frontier.clear();
            each.sweep().attract(NodeState.BOUND, level, frontier, false);
          } while (!frontier.isEmpty());
        }
      }

      assertThat(atOnce.unjustifiedCount()).isEqualTo(oneByOne.unjustifiedCount()).isLessThan(300);
      assertThat(atOnce.states).isEqualTo(oneByOne.states);
    }
  }

  @Test
  void sweepsStandInForThePredecessorsUntilTheyHaveWastedTheirCost() {
    Engine large = Engines.of(GameFamilies.random(1000, 4, 3, 3, 1).build());
    assertThat(large.sweeps.pay(1)).isTrue();

    large.sweeps.charge(1_000_000, 0);
    assertThat(large.sweeps.pay(1)).isFalse();
    assertThat(large.sweeps.pay(900)).isTrue();

    large.restart(new IntArrayList());
    assertThat(large.sweeps.pay(900)).isFalse();
  }

  @Test
  void aScatteredGameIsSweptFromANarrowerFrontier() {
    int nodes = 400_000;
    int[] offsets = IntStream.rangeClosed(0, nodes).toArray();
    int[] near = IntStream.range(0, nodes).toArray();
    int[] far = new SplittableRandom(1).ints(nodes, 0, nodes).toArray();
    for (int[] targets : List.of(near, far)) {
      Arena arena = new Arena(nodes, offsets, targets, new int[nodes], new byte[nodes]);
      IndexedArena index = new IndexedArena(arena, 1);
      index.predecessors();
      assertThat(new Sweeps(index, engine.effort).pay(nodes / 4)).isEqualTo(targets == far);
    }
  }

  @Test
  void aBudgetRunsOutOnlyWhenItIsPassed() {
    engine.effort.spend(7);
    engine.effort.grant(10);
    engine.effort.spend(10);
    assertThat(engine.effort.isExhausted()).isFalse();
    engine.effort.spend(1);
    assertThat(engine.effort.isExhausted()).isTrue();
    engine.effort.grant(Long.MAX_VALUE);
    assertThat(engine.effort.isExhausted()).isFalse();
  }

  @Test
  void workReportsProgressNowAndThenAndNoticesAnInterrupt() {
    ProgressListener listener = mock(ProgressListener.class);
    Engine watched = new Engine(engine.index, Settings.defaults().withProgress(listener));
    watched.justify(0, 1, 2);
    watched.justify(5, 5, NodeState.infinity(0));
    watched.effort.spend(1);
    watched.effort.spend(1);
    verify(listener).progress("solving", 1, 6);
    verifyNoMoreInteractions(listener);
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> watched.effort.spend(1 << 20))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void widePrioritiesKeepTheirOrderAndParity() {
    Game wide = Engines.game("2147483647 0 0", "1001 0 0", "7 0 0", "1001 0 0", "2000 0 0");
    IndexedArena index = new IndexedArena(wide.arena(), 1);
    assertThat(index.arena.priorities).containsExactly(5, 3, 1, 3, 4);
    assertThat(index.maxPriority).isEqualTo(5);
    assertThat(index.gamePriority(4)).isEqualTo(2000);
  }

  @Test
  void predecessorsAreTheSameOnAnyNumberOfThreads() {
    int nodes = 300_001;
    int[] offsets = new int[nodes + 1];
    for (int node = 0; node < nodes; node++) {
      offsets[node + 1] = offsets[node] + node % 9;
    }
    int[] targets = new SplittableRandom(1).ints(offsets[nodes], 0, nodes).toArray();
    Arena arena = new Arena(nodes, offsets, targets, new int[nodes], new byte[nodes]);
    Predecessors alone = new Predecessors(arena, 1);
    Predecessors shared = new Predecessors(arena, 3);
    assertThat(shared.offsets).isEqualTo(alone.offsets).endsWith(targets.length);
    assertThat(shared.sources).isEqualTo(alone.sources);
    int[] seen = alone.offsets.clone();
    int[] expected = new int[targets.length];
    for (int node = 0; node < nodes; node++) {
      for (int edge = offsets[node]; edge < offsets[node + 1]; edge++) {
        expected[seen[targets[edge]]++] = node;
      }
    }
    assertThat(Arrays.copyOf(alone.sources, targets.length)).isEqualTo(expected);
  }

  @Test
  void batchesHoldEachIncomingEdgeOnceHoweverLongTheRows() {
    GameBuilder builder = Game.builder();
    SplittableRandom random = new SplittableRandom(2);
    IntArrayList queue = new IntArrayList();
    List<List<Integer>> expected = new ArrayList<>();
    for (int node = 0; node < 500; node++) {
      queue.add(builder.addNode(Player.EVEN, 0));
    }
    for (int node = 0; node < 500; node++) {
      int degree = node % 100 == 0 ? 1024 * (node / 100) : random.nextInt(7);
      for (int source : random.ints(degree, 0, 500).sorted().toArray()) {
        builder.addEdge(source, node);
        expected.add(List.of(source, node));
      }
    }
    Engine large = Engines.of(builder.build());
    IncomingEdges incoming = new IncomingEdges(large.index, large.effort);
    List<List<Integer>> actual = new ArrayList<>();
    for (int next = 0; next < queue.size(); ) {
      next = incoming.take(queue, next);
      for (int edge = 0; edge < incoming.count; edge++) {
        actual.add(List.of(incoming.sources[edge], incoming.targets[edge]));
      }
    }
    assertThat(actual).isEqualTo(expected);
  }
}
