package org.paritykit.model.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.GameBuilder;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.testing.RandomGames;
import org.paritykit.model.testing.TextbookSolver;
import org.paritykit.model.verify.Verification.Invalid;
import org.paritykit.model.verify.Verification.Reason;

/** Compares the verifier with the definition, spelt out as one search for each node. */
class VerifierOracleTest {
  private int valid;
  private int invalid;

  @Test
  void agreesOnTrueSolutionsWithSomeClaimsChanged() {
    for (int seed = 0; seed < 4000; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Game game = RandomGames.of(seed, 14);
      Solution truth = new TextbookSolver().solve(game);
      Solution.Builder claim = Solution.builder(game);
      for (int node = 0; node < game.nodeCount(); node++) {
        boolean flip = random.nextInt(30) == 0;
        claim.winner(node, flip ? truth.winner(node).opponent() : truth.winner(node));
        if (game.successorCount(node) > 0 && random.nextInt(5) == 0) {
          claim.move(node, game.successor(node, random.nextInt(game.successorCount(node))));
        } else if (truth.move(node).isPresent()) {
          claim.move(node, truth.move(node).getAsInt());
        }
      }
      compare(claim.build(), seed);
    }
    assertThat(Math.min(valid, invalid)).isGreaterThan(1000);
  }

  /** Only cycles can be wrong here, and a losing one is rare and deep among winning ones. */
  @Test
  void agreesOnGamesInWhichOnlyTheLoserMoves() {
    for (int seed = 0; seed < 4000; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Player winner = Player.of(seed);
      int nodes = 2 + random.nextInt(24);
      int spread = 1 << random.nextInt(2, 31);
      int[] priorities = random.ints(nodes, 0, spread).toArray();
      GameBuilder builder = Game.builder();
      for (int priority : priorities) {
        builder.addNode(winner.opponent(), priority);
      }
      for (int edge = 0; edge < 3 * nodes; edge++) {
        int from = random.nextInt(nodes);
        int to = random.nextInt(nodes);
        boolean harmless =
            Player.of(priorities[from]) == winner || priorities[to] > priorities[from];
        if (harmless || random.nextInt(8) == 0) {
          builder.addEdge(from, to);
        }
      }
      Solution.Builder claim = Solution.builder(builder.build());
      IntStream.range(0, nodes).forEach(node -> claim.winner(node, winner));
      compare(claim.build(), seed);
    }
    assertThat(Math.min(valid, invalid)).isGreaterThan(1000);
  }

  private void compare(Solution claim, int seed) {
    if (Verifier.verify(claim) instanceof Invalid fault) {
      invalid++;
      boolean cycle = fault.reason() == Reason.LOSING_CYCLE;
      assertThat(cycle ? topsLosingCycle(claim, fault.node()) : leaks(claim, fault.node()))
          .as("seed %s: %s", seed, fault)
          .isTrue();
    } else {
      valid++;
      IntStream nodes = IntStream.range(0, claim.game().nodeCount());
      assertThat(nodes.anyMatch(node -> leaks(claim, node) || topsLosingCycle(claim, node)))
          .as("seed %s", seed)
          .isFalse();
    }
  }

  private static int[] options(Solution claim, int node) {
    Game game = claim.game();
    boolean fixed = claim.winner(node) == game.owner(node);
    return IntStream.range(0, game.successorCount(node))
        .map(index -> game.successor(node, index))
        .filter(successor -> !fixed || successor == claim.move(node).orElse(-1))
        .toArray();
  }

  private static boolean leaks(Solution claim, int node) {
    int[] options = options(claim, node);
    return (options.length == 0 && claim.winner(node) == claim.game().owner(node))
        || Arrays.stream(options).anyMatch(next -> claim.winner(next) != claim.winner(node));
  }

  private static boolean topsLosingCycle(Solution claim, int top) {
    int priority = claim.game().priority(top);
    BitSet reached = new BitSet();
    Deque<Integer> pending = new ArrayDeque<>(List.of(top));
    while (!pending.isEmpty()) {
      for (int next : options(claim, pending.pop())) {
        if (claim.game().priority(next) <= priority && !reached.get(next)) {
          reached.set(next);
          pending.push(next);
        }
      }
    }
    return reached.get(top) && Player.of(priority) != claim.winner(top);
  }
}
