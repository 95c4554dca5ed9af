package org.paritykit.mucalc.sets;

import static org.paritykit.mucalc.sets.ChoiceGraph.positionOf;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayFIFOQueue;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.explore.Exploration;
import org.paritykit.model.explore.Explorer;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solver;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.product.Choice;
import org.paritykit.mucalc.product.Lookahead;
import org.paritykit.mucalc.product.Nodes;
import org.paritykit.mucalc.product.Product;
import org.paritykit.symbolic.proof.SetStrategy;
import org.paritykit.symbolic.proof.ShortestPlay;

/**
 * Brings a proof on sets back to single nodes. The sets only say which nodes to explore: those of a
 * shortest play if that proves the verdict, and else those of the winner's strategy. That small
 * game is then built from the specification and solved like any other.
 */
public final class ProofListing {
  private static final int CHECKPOINT_MASK = (1 << 10) - 1;

  /**
   * A solved part of the game, in which the verdict holds.
   *
   * @param fewestSteps no trace that proves the verdict is shorter
   */
  public record Listed(Product product, Exploration exploration, int fewestSteps) {}

  private final SetVerdict verdict;
  private final ListedStates states;
  private final Product product;
  private final int winner;
  private final Solver solver;
  private final Settings settings;

  /** The nodes to explore, each a state and the number of a choice. */
  private final LongOpenHashSet wanted = new LongOpenHashSet();

  private final LongArrayFIFOQueue pending = new LongArrayFIFOQueue();

  /**
   * The winner's nodes wait, since a move is dear to pick and the others may be too many anyway.
   */
  private final LongArrayFIFOQueue pendingOfWinner = new LongArrayFIFOQueue();

  private boolean hasTriedPlay;
  private int fewestSteps;
  private long optionCount;
  private @Nullable SetStrategy strategy;

  public ProofListing(SetVerdict verdict, Solver solver, Settings settings) {
    this.verdict = verdict;
    this.states = verdict.states;
    this.product = verdict.product;
    this.winner = verdict.solution.winner();
    this.solver = solver;
    this.settings = settings;
  }

  /** Returns null if the proof has more than so many edges. It can then be asked again for more. */
  public @Nullable Listed list(long mostEdges) {
    if (!hasTriedPlay) {
      Listed trace = alongShortestPlay();
      hasTriedPlay = true;
      if (trace != null) {
        return trace;
      }
      wanted.clear();
      require(states.initialState(), product.choices.initial());
    }
    while (!pending.isEmpty() || !pendingOfWinner.isEmpty()) {
      if (optionCount > mostEdges) {
        return null;
      }
      LongArrayFIFOQueue queue = pending.isEmpty() ? pendingOfWinner : pending;
      long node = queue.firstLong();
      prove((int) (node >>> 32), product.choices.get((int) node));
      queue.dequeueLong();
    }
    Listed listed = solved();
    if (listed == null) {
      throw new IllegalStateException("the proof on sets does not hold node by node");
    }
    return listed;
  }

  private @Nullable Listed alongShortestPlay() {
    ShortestPlay.Found found = ShortestPlay.of(verdict.game(), verdict.solution);
    if (found == null) {
      return null;
    }
    fewestSteps = found.fewestSteps();
    int state = states.initialState();
    int[] before = found.nodes().get(0);
    int last = before.length - 1;
    for (int[] node : found.nodes()) {
      state =
          Arrays.equals(node, 0, last, before, 0, last) ? state : states.successorLike(state, node);
      wanted.add(key(state, verdict.choices.choiceAt(node[last])));
      before = node;
    }
    return solved();
  }

  /** Solves the wanted nodes, with all others lost by the winner. */
  private @Nullable Listed solved() {
    Product part = product.withoutNodes();
    Exploration exploration =
        Explorer.part(
            part,
            node ->
                part.nodes.state(node) == Nodes.NONE
                    || wanted.contains(
                        (long) part.nodes.state(node) << 32 | part.nodes.choice(node)),
            Player.of(winner),
            solver,
            settings);
    return exploration.solution().initialWinner().parity() == winner
        ? new Listed(part, exploration, fewestSteps)
        : null;
  }

  private void prove(int state, Choice choice) {
    if ((wanted.size() & CHECKPOINT_MASK) == 0) {
      settings.checkpoint("explaining", wanted.size(), 0);
    }
    IntArrayList options = options(state, choice);
    optionCount += options.size() / 2 + 1;
    boolean chooses = choice.owner == winner && options.size() > 2;
    if (chooses && product.lookahead.resolve(state, choice) == Lookahead.decided(winner)) {
      return;
    }
    int picked = chooses ? pick(state, choice, options, wanted::contains) : -1;
    for (int index = 0; index < options.size(); index += 2) {
      if (!chooses || index == picked) {
        require(options.getInt(index), product.choices.get(options.getInt(index + 1)));
      }
    }
  }

  /** Returns a state and a choice for each move. */
  private IntArrayList options(int state, Choice choice) {
    IntArrayList options = new IntArrayList();
    for (Choice operand : product.choices.operands(choice)) {
      options.add(state);
      options.add(operand.number);
    }
    int first = choice.hasModalities() ? states.first(state) : 0;
    int end = choice.hasModalities() ? states.end(state) : 0;
    for (int transition = first; transition < end; transition++) {
      for (Choice next : product.choices.moves(choice, states.label(transition)).targets) {
        options.add(states.target(transition));
        options.add(next.number);
      }
    }
    return options;
  }

  /**
   * Returns the index of an option that the winner's strategy allows. It prefers a node that has
   * been met already, or a loop might not close in a lifetime.
   *
   * @param options a state and the number of a choice for each
   */
  public int pick(int state, Choice choice, IntArrayList options, LongPredicate isMet) {
    strategy = strategy == null ? new SetStrategy(verdict.solution) : strategy;
    int allowed = strategy.allowedFrom(states.vector(state, positionOf(choice)));
    for (boolean wasMet : List.of(true, false)) {
      for (int index = 0; index < options.size(); index += 2) {
        int target = options.getInt(index);
        Choice next = product.choices.get(options.getInt(index + 1));
        if (isMet.test(key(target, next)) == wasMet
            && strategy.contains(allowed, states.vector(target, positionOf(next)))) {
          return index;
        }
      }
    }
    throw new IllegalStateException("a move between sets is none of a single node");
  }

  private void require(int state, Choice choice) {
    if ((choice.winner == Choice.OPEN || wanted.isEmpty()) && wanted.add(key(state, choice))) {
      (choice.owner == winner ? pendingOfWinner : pending).enqueue(key(state, choice));
    }
  }

  private static long key(int state, Choice choice) {
    return (long) state << 32 | choice.number;
  }
}
