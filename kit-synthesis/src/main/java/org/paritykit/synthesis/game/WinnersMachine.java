package org.paritykit.synthesis.game;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.paritykit.diagram.binary.Combination;
import org.paritykit.diagram.binary.Diagrams;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;

/**
 * Reads a machine off the winner's strategy. Where it has a choice, it goes to states that it has.
 */
public final class WinnersMachine {
  private final SynthesisGame game;
  private final ParityAutomaton automaton;
  private final Diagrams diagrams;
  private final Player winner;
  private final int won;
  private final SafeMoves moves;
  private final IntArrayList states = IntArrayList.of(0);
  private final Int2IntOpenHashMap numbers = new Int2IntOpenHashMap();

  private WinnersMachine(SynthesisGame game, Solution solution) {
    this.game = game;
    automaton = game.automaton;
    diagrams = automaton.signals.diagrams;
    winner = solution.initialWinner();
    won = SynthesisGame.wonBy(winner);
    moves = new SafeMoves(game, solution);
    numbers.put(0, 0);
  }

  /**
   * Returns a diagram for each state of a machine that starts in state 0. A letter leads to false
   * if the winner must not set its signals so; to true if it has then won; else to a leaf with a
   * state.
   */
  public static IntList of(SynthesisGame game, Solution solution) {
    WinnersMachine reader = new WinnersMachine(game, solution);
    IntList steps = new IntArrayList();
    while (steps.size() < reader.states.size()) {
      int state = reader.states.getInt(steps.size());
      steps.add(reader.diagrams.scoped(() -> reader.stepsOf(state)).intValue());
    }
    return steps;
  }

  private int stepsOf(int state) {
    return diagrams.keep(winner == game.first ? movingFirst(state) : movingSecond(state));
  }

  private int movingFirst(int state) {
    int transitions = game.transitionsOf(state);
    int offers = game.offers.applyAsInt(transitions);
    int chosen = best(game.nodeOf(~state), game.walks.leaves(offers));
    return Combination.from(
            Diagrams.LEAF, diagrams, (leaf, offer) -> offer == chosen ? step(leaf) : Diagrams.FALSE)
        .of(transitions, offers);
  }

  private int movingSecond(int state) {
    int transitions = game.transitionsOf(state);
    int answers =
        game.walks.withLeaves(
            game.offers.applyAsInt(transitions),
            offer -> {
              IntList options = game.members(offer);
              int answer = options.size() == 1 ? offer : best(game.nodeOf(offer), options);
              step(answer);
              return answer;
            });
    return Combination.from(
            Diagrams.LEAF,
            diagrams,
            (leaf, answer) -> isAsGood(leaf, answer) ? step(leaf) : Diagrams.FALSE)
        .of(transitions, answers);
  }

  /** Returns the safe option that adds the fewest states, and among those leads furthest back. */
  private int best(int node, IntList options) {
    int best = won;
    long least = Long.MAX_VALUE;
    for (int option : options.contains(won) ? new int[0] : options.toIntArray()) {
      if (moves.allows(node, game.nodeOf(option))) {
        long cost = moves.isStrategy(node, game.nodeOf(option)) ? 0 : 1;
        for (int edge : game.members(option).toIntArray()) {
          cost += 2L * numbers.getOrDefault(automaton.target(edge), Integer.MAX_VALUE);
        }
        best = cost < least ? option : best;
        least = Math.min(least, cost);
      }
    }
    return best;
  }

  /**
   * Returns whether a leaf goes where another does, with a priority that helps the winner as much.
   */
  private boolean isAsGood(int leaf, int other) {
    if (leaf <= Diagrams.TRUE || other <= Diagrams.TRUE) {
      return leaf == other;
    }
    return automaton.target(leaf) == automaton.target(other) && reward(leaf) >= reward(other);
  }

  private int reward(int edge) {
    int priority = automaton.priority(edge);
    return priority % 2 == winner.parity() ? priority : -priority - 1;
  }

  private int step(int leaf) {
    if (leaf == won) {
      return Diagrams.TRUE;
    }
    int target = automaton.target(leaf);
    if (!numbers.containsKey(target)) {
      numbers.put(target, states.size());
      states.add(target);
    }
    return diagrams.leaf(numbers.get(target));
  }
}
