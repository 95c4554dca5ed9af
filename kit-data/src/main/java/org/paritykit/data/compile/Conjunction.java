package org.paritykit.data.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.paritykit.data.evaluate.Cell;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.Logic;
import org.paritykit.data.term.Term;
import org.paritykit.data.value.Split;
import org.paritykit.data.value.Symbol;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;

/** Some conjuncts of a guard, and the code that tests them in their order. */
final class Conjunction {
  private static final int STEPS_FOR_ALL = 300;
  private static final int MOST_EARLY_CUTS = 6;
  private static final int FEW_NUMBERS = 16;

  /** A conjunct, with the slots that its code reads. */
  record Conjunct(Term term, Code code, BitSet read) {}

  final Code code;
  private final List<Conjunct> conjuncts;
  private final Program program;

  Conjunction(List<Conjunct> conjuncts, Program program) {
    this.program = program;
    this.conjuncts = conjuncts;
    Code[] operands = new Code[conjuncts.size()];
    for (int index = 0; index < operands.length; index++) {
      operands[index] = conjuncts.get(index).code;
    }
    if (operands.length == 0) {
      code = Code.constant(Value.TRUE);
    } else {
      Code all = operands.length == 1 ? operands[0] : new LogicCode.Junction(true, operands);
      code = TieredCode.of(all, program);
    }
  }

  /**
   * Returns the truth in a cell, but asks for splits sooner than the code does. The first cut that
   * a conjunct asks for mostly is a bound, and numbers are far quicker to test than symbols.
   *
   * @param favoursOldest whether to ask for a split of the oldest symbol, not the most promising
   * @param varying the slots that stand for any value
   */
  Value truth(
      Cell cell, Value[] frame, boolean favoursOldest, BitSet varying, Evaluator evaluator) {
    if (cell.values().length == 1
        && cell.values()[0] instanceof Symbol only
        && cell.symbols().contains(only)
        && only.sort.isNumeric()
        && evaluator.domains.size(only) <= FEW_NUMBERS) {
      return evaluator.why(only);
    }
    // Cuts may go on for ever, where a later conjunct would give the value.
    Set<Symbol> toCut = cell.depth() < MOST_EARLY_CUTS ? cell.symbols() : Set.of();
    return truth(frame, toCut, favoursOldest, varying, evaluator);
  }

  /** Returns the truth for all values of some slots, which hold {@link Unknown#VARIES}. */
  Value truthForAll(Value[] frame, BitSet varying, Evaluator evaluator) {
    return truth(frame, Set.of(), false, varying, evaluator);
  }

  private Value truth(
      Value[] frame,
      Set<Symbol> toCut,
      boolean favoursOldest,
      BitSet varying,
      Evaluator evaluator) {
    Value truth = Value.TRUE;
    boolean isGuessing = false;
    for (int index = 0; index < conjuncts.size() && truth != Value.FALSE; index++) {
      if (truth != Value.TRUE && !isGuessing) {
        if (asksForCut(truth, toCut) || !evaluator.fuel.startGuess()) {
          return truth;
        }
        isGuessing = true;
      }
      Conjunct conjunct = conjuncts.get(index);
      Value own =
          conjunct.read.intersects(varying)
              ? forAll(conjunct.code, frame, evaluator)
              : conjunct.code.truth(frame, evaluator);
      int older = favoursOldest ? Integer.compare(ageOfSplit(own), ageOfSplit(truth)) : 0;
      boolean isOpen = own instanceof Unknown && truth instanceof Unknown;
      truth = isOpen && older != 0 ? (older > 0 ? own : truth) : Logic.and(truth, own);
    }
    if (isGuessing) {
      evaluator.fuel.endGuess();
    }
    return truth;
  }

  /** Returns the truth for all values that the frame stands for, if that is quick to tell. */
  private static Value forAll(Code code, Value[] frame, Evaluator evaluator) {
    long passedOver = evaluator.shortcuts.equationsPassedOver;
    Value truth = evaluator.fuel.attempt(STEPS_FOR_ALL, () -> code.truth(frame, evaluator));
    boolean isSure = passedOver == evaluator.shortcuts.equationsPassedOver;
    return truth != null && isSure ? truth : Unknown.VARIES;
  }

  private static int ageOfSplit(Value truth) {
    return truth instanceof Unknown why && why.split != null
        ? -why.split.symbol().newestSymbol
        : Integer.MIN_VALUE;
  }

  private static boolean asksForCut(Value truth, Set<Symbol> symbols) {
    Split split = truth instanceof Unknown why ? why.split : null;
    return split != null && split.kind() == Split.Kind.CUT && symbols.contains(split.symbol());
  }

  /** Returns the slots that it reads. */
  BitSet read() {
    BitSet read = new BitSet();
    for (Conjunct conjunct : conjuncts) {
      read.or(conjunct.read);
    }
    return read;
  }

  /** Returns the conjuncts that read one of some slots, or else those that read none of them. */
  Conjunction thatRead(BitSet slots, boolean readOne) {
    List<Conjunct> some = new ArrayList<>();
    for (Conjunct conjunct : conjuncts) {
      if (conjunct.read.intersects(slots) == readOne) {
        some.add(conjunct);
      }
    }
    return some.size() == conjuncts.size() ? this : new Conjunction(some, program);
  }
}
