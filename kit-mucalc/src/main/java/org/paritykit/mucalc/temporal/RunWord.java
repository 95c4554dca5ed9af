package org.paritykit.mucalc.temporal;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import org.paritykit.lts.transitions.Model;
import org.paritykit.mucalc.position.MoreLabelsNeeded;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.TemporalOperator;

/**
 * The points of one run, on which each part of a formula is evaluated. Point 0 is the initial one,
 * and point n comes after n steps. Past a run that just stops there is one more point, of which
 * nothing is known; past a deadlock, the one that repeats.
 */
final class RunWord {
  /** Truths are ordered, so that a conjunction is the least of its operands. */
  static final byte FALSE = 0;

  static final byte UNKNOWN = 1;
  static final byte TRUE = 2;

  final int stepCount;
  final int length;

  /** The point that follows the last one. */
  final int loopStart;

  final boolean endsInDeadlock;

  private final Model model;
  private final IntList transitions;
  private final Letters letters;
  private final IdentityHashMap<TemporalFormula<Observation>, byte[]> truths =
      new IdentityHashMap<>();

  /** Takes the transitions of a run, which repeats those from an index on, if there are any. */
  RunWord(Model model, IntList transitions, int repeatedFrom, Letters letters) {
    this.model = model;
    this.transitions = transitions;
    this.letters = letters;
    stepCount = transitions.size();
    length = stepCount + (repeatedFrom < stepCount ? 1 : 2);
    loopStart = repeatedFrom + 1;
    int last = state(stepCount);
    endsInDeadlock =
        repeatedFrom == stepCount && model.isExplored(last) && model.first(last) == model.end(last);
  }

  int state(int point) {
    return point == 0 || stepCount == 0
        ? model.initialState()
        : model.target(transitions.getInt(Math.min(point, stepCount) - 1));
  }

  int next(int point) {
    return point + 1 < length ? point + 1 : loopStart;
  }

  byte truth(TemporalFormula<Observation> formula, int point) {
    return truths(formula)[point];
  }

  private byte[] truths(TemporalFormula<Observation> formula) {
    byte[] known = truths.get(formula);
    if (known == null) {
      byte[][] operands = formula.operands().stream().map(this::truths).toArray(byte[][]::new);
      TemporalOperator operator = formula.operator();
      known = new byte[length];
      boolean mustEnd =
          operator == TemporalOperator.EVENTUALLY
              || operator == TemporalOperator.UNTIL
              || operator == TemporalOperator.STRONG_RELEASE;
      Arrays.fill(known, mustEnd ? FALSE : TRUE);
      // Twice round the loop is enough for a fixpoint.
      for (int round = 0; round < 2; round++) {
        for (int point = length - 1; point >= 0; point--) {
          known[point] =
              (byte)
                  (operator == TemporalOperator.ATOM
                      ? atom(formula.atom(), point)
                      : combined(operator, operands, point, known[next(point)]));
        }
      }
      truths.put(formula, known);
    }
    return known;
  }

  private int combined(TemporalOperator operator, byte[][] operands, int point, int later) {
    int least = TRUE;
    int most = FALSE;
    for (byte[] operand : operands) {
      least = Math.min(least, operand[point]);
      most = Math.max(most, operand[point]);
    }
    int left = operands.length == 0 ? FALSE : operands[0][point];
    int right = operands.length == 0 ? FALSE : operands[operands.length - 1][point];
    return switch (operator) {
      case TRUE, AND -> least;
      case FALSE, OR -> most;
      case NOT -> TRUE - left;
      case IMPLIES -> Math.max(TRUE - left, right);
      case IFF -> Math.max(least, TRUE - most);
      case XOR -> Math.min(most, TRUE - least);
      case NEXT -> operands[0][next(point)];
      case EVENTUALLY -> Math.max(right, later);
      case ALWAYS -> Math.min(right, later);
      case UNTIL, WEAK_UNTIL -> Math.max(right, Math.min(left, later));
      case RELEASE, STRONG_RELEASE -> Math.min(right, Math.max(left, later));
      case ATOM, ALL_RUNS, SOME_RUN -> UNKNOWN;
    };
  }

  private byte atom(Observation atom, int point) {
    if (point > stepCount && !endsInDeadlock) {
      return UNKNOWN;
    }
    if (atom.kind() == Observation.Kind.TAKEN) {
      return point > 0 && point <= stepCount && matches(transitions.getInt(point - 1), atom)
          ? TRUE
          : FALSE;
    }
    int state = state(point);
    if (!model.isExplored(state)) {
      return UNKNOWN;
    }
    boolean isDeadlock = atom.kind() == Observation.Kind.DEADLOCK;
    try {
      for (int transition = model.first(state); transition < model.end(state); transition++) {
        if (isDeadlock || matches(transition, atom)) {
          return isDeadlock ? FALSE : TRUE;
        }
      }
    } catch (MoreLabelsNeeded labelThatTheVerdictDidNotNeed) {
      return UNKNOWN;
    }
    return isDeadlock ? TRUE : FALSE;
  }

  private boolean matches(int transition, Observation atom) {
    return letters.matches(letters.of(model.label(transition)), atom.action());
  }
}
