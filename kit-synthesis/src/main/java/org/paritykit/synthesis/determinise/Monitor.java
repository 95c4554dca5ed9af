package org.paritykit.synthesis.determinise;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.paritykit.diagram.binary.Combination;
import org.paritykit.diagram.binary.Diagrams;
import org.paritykit.synthesis.symbolic.Signals;
import org.paritykit.temporal.ltl.Ltl;

/**
 * The deterministic automaton of a formula that {@link Ltl#settles}: on a word that satisfies it,
 * only something safe is left from some point on. A state holds what is left of the formula, and a
 * bet that the safe part of it will do. The formula holds just if the bet is lost finitely often.
 */
final class Monitor {
  /** Whether the bet is the whole formula, which then holds as long as nothing has broken it. */
  final boolean isSafety;

  private final Progression progression;
  private final Diagrams diagrams;

  /** For {@code F G a}, every bet is on {@code G a} and nothing else has to be kept. */
  private final int onlyBet;

  private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
  private final LongArrayList states = new LongArrayList();
  private final Combination successors;
  private final Combination losses;

  Monitor(Ltl formula, Progression progression, Signals signals) {
    this.progression = progression;
    this.diagrams = signals.diagrams;
    isSafety = formula.isSafety;
    boolean hasOneBet =
        formula.kind == Ltl.Kind.EVENTUALLY
            && formula.left().isUniversal
            && formula.left().isSafety;
    int whole = progression.of(hasOneBet ? formula.left() : formula);
    onlyBet = hasOneBet ? whole : -1;
    successors = Combination.from(signals.end, diagrams, this::successor);
    losses =
        Combination.from(
            signals.end,
            diagrams,
            (bet, unused) -> bet == Diagrams.FALSE ? Diagrams.TRUE : Diagrams.FALSE);
    number(whole, progression.safePart(whole));
  }

  private int number(int rest, int bet) {
    long state = (long) rest << 32 | bet;
    if (!numbers.containsKey(state)) {
      numbers.put(state, states.size());
      states.add(state);
      diagrams.keep(rest);
      diagrams.keep(bet);
    }
    return numbers.get(state);
  }

  private int successor(int rest, int bet) {
    if (bet == Diagrams.TRUE || (onlyBet < 0 && rest <= Diagrams.TRUE)) {
      return onlyBet < 0 && rest == Diagrams.FALSE ? Diagrams.FALSE : Diagrams.TRUE;
    }
    int kept = onlyBet < 0 ? rest : onlyBet;
    return diagrams.leaf(number(kept, bet == Diagrams.FALSE ? progression.safePart(kept) : bet));
  }

  /**
   * Returns the diagram whose leaves hold the next states, or are the formula's truth once it is
   * known.
   */
  int next(int state) {
    int bet = progression.step((int) states.getLong(state));
    return successors.of(
        onlyBet < 0 ? progression.step((int) (states.getLong(state) >>> 32)) : bet, bet);
  }

  /** Returns the letters on which the bet of a state is lost. */
  int losing(int state) {
    return losses.of(progression.step((int) states.getLong(state)), Diagrams.TRUE);
  }
}
