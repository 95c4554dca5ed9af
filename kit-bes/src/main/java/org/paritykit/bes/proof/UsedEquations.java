package org.paritykit.bes.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.paritykit.bes.build.Draft;
import org.paritykit.bes.build.RightSide;
import org.paritykit.bes.rows.Equations;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.bes.translate.SystemToGame;
import org.paritykit.model.game.Solution;
import org.paritykit.model.graph.SolutionArrays;
import org.paritykit.model.run.Settings;

/**
 * Cuts a system down to what the winner's strategy reaches from one equation. Where the winner
 * chooses, one operand is left. Order and signs stay, so every variable keeps its value.
 */
public final class UsedEquations {
  private final Equations rows;
  private final byte chooser;
  private final int[] choices;
  private final BitSet reached = new BitSet();
  private final IntArrayList stack = new IntArrayList();
  private final RightSide side = new RightSide();

  private UsedEquations(Equations rows, byte chooser, int[] choices) {
    this.rows = rows;
    this.chooser = chooser;
    this.choices = choices;
  }

  /** Returns the subsystem that proves the value of an equation, which becomes its initial one. */
  public static <V> NamedSystem<V> of(
      NamedSystem<V> system, Solution solution, int equation, Settings settings) {
    Equations rows = system.equations();
    byte chooser = (byte) solution.winner(equation).parity();
    int[] choices = DecidingOperands.of(rows, chooser, solution.arrays().moves, settings);
    UsedEquations used = new UsedEquations(rows, chooser, choices);
    int[] kept = used.equationsReachedFrom(equation, settings);
    return new NamedSystem<>(
        used.copy(kept, settings),
        system.variables().restrictedTo(kept),
        Arrays.binarySearch(kept, equation));
  }

  /** Returns a solution whose moves are those that {@link #of} takes from an equation. */
  public static Solution withChoicesOfProof(
      Equations rows, Solution solution, int equation, Settings settings) {
    byte chooser = (byte) solution.winner(equation).parity();
    SolutionArrays solved = solution.arrays();
    int[] choices = DecidingOperands.of(rows, chooser, solved.moves, settings);
    int[] moves = new int[rows.nodeCount];
    for (int node = 0; node < rows.nodeCount; node++) {
      moves[node] = rows.operators[node] == chooser ? choices[node] : solved.moves[node];
    }
    return Solution.of(solution.game(), new SolutionArrays(solved.winners, moves));
  }

  /** Returns the solution of such a subsystem, in which the winner has no choice left. */
  public static Solution solution(NamedSystem<?> proof, boolean value) {
    Equations rows = proof.equations();
    byte winner = value ? Equations.OR : Equations.AND;
    byte[] winners = new byte[rows.nodeCount];
    int[] moves = new int[rows.nodeCount];
    for (int node = 0; node < rows.nodeCount; node++) {
      winners[node] = winner;
      moves[node] = rows.operators[node] == winner ? rows.operands[rows.offsets[node]] : -1;
    }
    return Solution.of(SystemToGame.translate(proof), new SolutionArrays(winners, moves));
  }

  private int[] equationsReachedFrom(int equation, Settings settings) {
    reach(equation);
    for (int done = 0; !stack.isEmpty(); done++) {
      if ((done & 0xFFFF) == 0) {
        settings.checkpoint("explaining", done, 0);
      }
      reachOperandsOf(stack.popInt());
    }
    reached.clear(rows.count, rows.nodeCount);
    int[] kept = new int[reached.cardinality()];
    for (int index = 0, last = -1; index < kept.length; index++) {
      last = reached.nextSetBit(last + 1);
      kept[index] = last;
    }
    return kept;
  }

  private void reachOperandsOf(int node) {
    if (rows.operators[node] == chooser) {
      reach(choices[node]);
      return;
    }
    for (int index = rows.offsets[node]; index < rows.offsets[node + 1]; index++) {
      reach(rows.operands[index]);
    }
  }

  private void reach(int node) {
    if (!reached.get(node)) {
      reached.set(node);
      stack.push(node);
    }
  }

  private Equations copy(int[] kept, Settings settings) {
    Draft draft = new Draft();
    for (int index = 0; index < kept.length; index++) {
      if ((index & 0xFFFF) == 0) {
        settings.checkpoint("explaining", index, kept.length);
      }
      copyRightSide(kept[index]);
      draft.define(rows.signs[kept[index]], kept[index], side);
    }
    return draft.finish();
  }

  /** With the choices made, only the other operator is left: the side is a list of variables. */
  private void copyRightSide(int equation) {
    int variables = 0;
    pushOperandsOf(equation);
    while (!stack.isEmpty()) {
      int node = stack.popInt();
      if (rows.isEquation(node)) {
        side.variable(node);
        variables++;
      } else {
        pushOperandsOf(node);
      }
    }
    side.join((byte) (chooser ^ 1), variables);
    side.normalize();
  }

  private void pushOperandsOf(int node) {
    if (rows.operators[node] == chooser) {
      stack.push(choices[node]);
      return;
    }
    for (int index = rows.offsets[node + 1] - 1; index >= rows.offsets[node]; index--) {
      stack.push(rows.operands[index]);
    }
  }
}
