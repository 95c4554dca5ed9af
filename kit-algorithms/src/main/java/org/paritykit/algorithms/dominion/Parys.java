package org.paritykit.algorithms.dominion;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Deque;
import org.paritykit.justify.engine.Effort;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.graph.SolutionArrays;

/**
 * Zielonka's algorithm in quasi-polynomial time (Parys, MFCS 2019).
 *
 * <p>A call has a precision for each player, and need only be right about that player's dominions
 * up to that size. It removes the opponent's dominions with half the precision, then once with the
 * full one, then with half again. A call without precision guesses. The outermost call has the
 * right winners all the same, but its moves are <i>proven</i> only for a player who relied on no
 * guess.
 */
public final class Parys {
  private static final int BOTH = 0b11;

  private enum Phase {
    FIRST_HALF,
    FULL,
    SECOND_HALF
  }

  /** The subgame is the places {@code [from, to)}, and that of the inner call starts at its own. */
  private static final class Call {
    int from;
    final int to;
    final int[] precisions;
    int player;
    int innerFrom;
    Phase phase = Phase.FIRST_HALF;

    /** Bit {@code p} is set if the moves win player {@code p}'s part of the subgame. */
    int proven = BOTH;

    Call(int from, int to, int[] precisions) {
      this.from = from;
      this.to = to;
      this.precisions = precisions;
    }
  }

  private final Ranges ranges;
  private final int precision;

  private Parys(Ranges ranges, int precision) {
    this.ranges = ranges;
    this.precision = precision;
  }

  /** A {@link DominionSearch}. */
  public static SolutionArrays find(Arena game, Effort effort) {
    return find(game, effort, BOTH);
  }

  /** Likewise, but keeps only the proven moves of some players, as bits. */
  static SolutionArrays find(Arena game, Effort effort, int kept) {
    SolutionArrays result = DominionSearch.undecided(game);
    int count = game.nodeCount;
    Parys parys = new Parys(new Ranges(game, effort, result), count);
    int proven = parys.solve(0, count) & kept;
    int evenEnd = parys.ranges.gather(0, 0, count, 0);
    if (!has(proven, 0)) {
      parys.prove(0, evenEnd, 0);
    }
    if (!has(proven, 1)) {
      parys.prove(evenEnd, count, 1);
    }
    return result;
  }

  private static boolean has(int proven, int player) {
    return (proven >> player & 1) != 0;
  }

  /** Finds the winners of a subgame, and returns whose moves are proven. */
  private int solve(int from, int to) {
    Deque<Call> callers = new ArrayDeque<>();
    Call call = new Call(from, to, new int[] {precision, precision});
    boolean goesOn = begin(call);
    while (goesOn || !callers.isEmpty()) {
      if (goesOn) {
        callers.push(call);
        call = inner(call);
        goesOn = begin(call);
      } else {
        int proven = call.proven;
        call = callers.pop();
        goesOn = resume(call, proven);
      }
    }
    return call.proven;
  }

  /** Returns whether a call needs an inner one. */
  private boolean begin(Call call) {
    int even = ranges.highest(call.from, call.to, 0);
    int odd = ranges.highest(call.from, call.to, 1);
    call.player = even > odd ? 0 : 1;
    if (Math.min(even, odd) >= 0 && Math.min(call.precisions[0], call.precisions[1]) == 0) {
      int guessed = call.precisions[0] == 0 ? 1 : 0;
      ranges.give(call.from, call.to, guessed);
      call.proven &= ~(1 << guessed);
      return false;
    }
    return call.from < call.to;
  }

  private Call inner(Call call) {
    call.innerFrom = ranges.attractToHeads(call.from, call.to, call.player);
    int[] precisions = call.precisions.clone();
    precisions[1 - call.player] /= call.phase == Phase.FULL ? 1 : 2;
    return new Call(call.innerFrom, call.to, precisions);
  }

  /** Removes what the inner call gave the opponent, and returns whether another is needed. */
  private boolean resume(Call call, int innerProven) {
    int player = call.player;
    int opponent = 1 - player;
    int lostEnd = ranges.gather(call.from, call.innerFrom, call.to, opponent);
    boolean lostAny = lostEnd > call.from;
    if (lostAny) {
      call.from = ranges.attract(call.from, lostEnd, call.to, opponent);
      call.proven &= innerProven | 1 << player;
    }
    if (call.from == call.to || (call.from == lostEnd && has(innerProven, player))) {
      ranges.chooseAtHeads(call.from, call.to, player);
      return false;
    }
    if (!lostAny && call.phase != Phase.FIRST_HALF) {
      call.proven &= ~(1 << player);
      return false;
    }
    if (!lostAny || call.phase == Phase.FULL) {
      call.phase = lostAny ? Phase.SECOND_HALF : Phase.FULL;
    }
    return true;
  }

  /** Finds winning moves in a range that a player is known to win, by asking for more winners. */
  private void prove(int first, int end, int player) {
    IntArrayList unproven = IntArrayList.of(first, end);
    while (!unproven.isEmpty()) {
      int to = unproven.popInt();
      for (int from = unproven.popInt(); from < to; ) {
        if (ranges.highest(from, to, player) > ranges.highest(from, to, 1 - player)) {
          int rest = ranges.attractToHeads(from, to, player);
          ranges.chooseAtHeads(from, to, player);
          from = rest;
        } else {
          int rest = ranges.attractToHeads(from, to, 1 - player);
          solve(rest, to);
          int wonEnd = ranges.gather(from, rest, to, player);
          unproven.push(from);
          unproven.push(wonEnd);
          from = ranges.attract(from, wonEnd, to, player);
        }
      }
    }
  }
}
