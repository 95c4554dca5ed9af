package org.paritykit.mucalc;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.transitions.LtsRows;
import org.paritykit.lts.transitions.Model;
import org.paritykit.lts.transitions.StateNames;
import org.paritykit.lts.transitions.StoredModel;
import org.paritykit.model.explore.Exploration;
import org.paritykit.model.explore.Explorer;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.position.Positions;
import org.paritykit.mucalc.product.Choice;
import org.paritykit.mucalc.product.NodeNames;
import org.paritykit.mucalc.product.Product;

/**
 * The solved game of one formula on one model. What is read off it later may still extend the
 * product's tables, and so holds the model's lock.
 */
final class Check {
  final ModelChecker checker;
  final Formula formula;
  final Product product;
  final Exploration exploration;
  final long nanos;

  /** Whether the formula holds in the states that the model declares but has no row for. */
  private final boolean holdsInOmitted;

  private @Nullable Proof proof;

  Check(ModelChecker checker, Formula formula, Model model, Positions positions, long startNanos) {
    this.checker = checker;
    this.formula = formula;
    boolean everyState = checker.coverage == Coverage.ALL_STATES;
    product = new Product(model, positions, everyState, checker.settings);
    exploration =
        checker.coverage == Coverage.VERDICT
            ? Explorer.onTheFly(product, checker.solver, checker.settings)
            : Explorer.whole(product, checker.solver, checker.settings);
    holdsInOmitted = everyState && model.names().omittedCount() > 0 && holdsInDeadlock();
    nanos = System.nanoTime() - startNanos;
  }

  boolean holds() {
    return exploration.solution().initialWinner() == Player.EVEN;
  }

  int nodeCount() {
    return exploration.solution().game().nodeCount();
  }

  Proof proof() {
    synchronized (product.model.lock()) {
      if (proof == null) {
        proof = new Proof(this);
      }
      return proof;
    }
  }

  Solution namedSolution() {
    Solution solution = exploration.solution();
    NodeNames names = new NodeNames(product, formula.text());
    Game game = Game.of(solution.game().arena(), 0, names);
    return Solution.of(game, solution.arrays());
  }

  LongStream satisfyingStates() {
    StateNames names = product.model.names();
    int stateCount = product.model.stateCount();
    BitSet satisfying = new BitSet(stateCount);
    synchronized (product.model.lock()) {
      Choice root = product.choices.initial();
      for (int state = 0; state < stateCount; state++) {
        Player winner = exploration.solution().winner(product.nodes.find(state, root));
        satisfying.set(state, winner == Player.EVEN);
      }
    }
    if (!holdsInOmitted) {
      return satisfying.stream().mapToLong(names::id).sorted();
    }
    IntSet failing = new IntOpenHashSet();
    IntStream.range(0, stateCount)
        .filter(state -> !satisfying.get(state))
        .forEach(state -> failing.add(names.index(state)));
    long firstId = names.id(0) - names.index(0);
    return IntStream.range(0, stateCount + names.omittedCount())
        .filter(index -> !failing.contains(index))
        .mapToLong(index -> firstId + index);
  }

  private boolean holdsInDeadlock() {
    int[] none = {};
    LtsRows deadlock =
        new LtsRows(1, 0, new int[2], none, none, product.model.labelTexts(), StateNames.NONE);
    Product alone =
        new Product(new StoredModel(deadlock), product.positions, false, checker.settings);
    Solution solution = Explorer.onTheFly(alone, checker.solver, checker.settings).solution();
    return solution.initialWinner() == Player.EVEN;
  }
}
