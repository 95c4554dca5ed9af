package org.paritykit.bes.instantiate;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.paritykit.bes.predicate.Side;
import org.paritykit.data.compile.Code;
import org.paritykit.data.compile.Solutions;
import org.paritykit.data.evaluate.Cell;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;

/**
 * A quantifier with instances in its body. Mostly its conditions allow few values, which are
 * listed. Otherwise the body is worked out for whole classes of values, and what no class covers is
 * a doubt.
 */
final class QuantifierCode extends SideCode {
  private final Side.Quantifier quantifier;
  private final Solutions solutions;
  private final Code guard;
  private final int firstSlot;

  /** What stands beside the conditions. */
  private final SideCode rest;

  QuantifierCode(Side.Quantifier quantifier, Solutions solutions, int firstSlot, SideCode rest) {
    this.quantifier = quantifier;
    this.solutions = solutions;
    this.guard = solutions.guard();
    this.firstSlot = firstSlot;
    this.rest = rest;
  }

  @Override
  Residue instantiate(Value[] frame, InstanceChunk chunk, Instantiator thread) {
    Operands listed = new Operands(chunk, thread);
    Value end = solutions.search(frame, thread.evaluator, listed);
    if (listed.isDecided || !(end instanceof Unknown why) || why.split != null) {
      return listed.join(end);
    }
    chunk.takeBack(listed.items, listed.targets);
    Operands ofClasses = new Operands(chunk, thread);
    return ofClasses.join(
        thread.evaluator.quantify(
            quantifier.isUniversal, quantifier.variables, cell -> ofClasses.add(cell, frame)));
  }

  /** What the values have come to so far. */
  private final class Operands implements Solutions.Visitor {
    private final boolean isAnd = quantifier.isUniversal;
    private final InstanceChunk chunk;
    private final Instantiator thread;
    private final int items;
    private final int targets;
    private int count;
    private boolean isDecided;
    private @Nullable Residue doubt;

    Operands(InstanceChunk chunk, Instantiator thread) {
      this.chunk = chunk;
      this.thread = thread;
      this.items = chunk.itemCount;
      this.targets = chunk.targetCount;
    }

    @Override
    public void visit(Value[] frame, Evaluator evaluator) {
      if (!isDecided) {
        add(rest.instantiate(frame, chunk, thread));
      }
    }

    private void add(Residue residue) {
      if (residue == Residue.OPEN) {
        count += chunk.operandsFor(isAnd);
      } else if (residue.why != null) {
        doubt = residue.after(doubt);
      } else {
        isDecided |= residue != Residue.of(isAnd);
      }
    }

    /** Adds what holds for a whole class of values, or returns why the class must be split. */
    Value add(Cell cell, Value[] frame) {
      System.arraycopy(cell.values(), 0, frame, firstSlot, cell.values().length);
      int itemsBefore = chunk.itemCount;
      int targetsBefore = chunk.targetCount;
      Value allowed = guard.truth(frame, thread.evaluator);
      Residue residue =
          allowed == Value.FALSE ? Residue.of(isAnd) : rest.instantiate(frame, chunk, thread);
      if (residue == Residue.of(isAnd)) {
        return Value.of(isAnd);
      }
      if (allowed instanceof Unknown why) {
        Residue unsure = Residue.doubt(why.orBetter(residue.why), quantifier.span);
        int open = residue == Residue.OPEN ? chunk.operandsFor(!isAnd) : 0;
        residue = chunk.join(!isAnd, open, unsure, itemsBefore, targetsBefore);
      }
      if (residue.why != null || !cell.isInhabited()) {
        chunk.takeBack(itemsBefore, targetsBefore);
        return requireNonNullElse(residue.why, Unknown.VARIES);
      }
      add(residue);
      return Value.of(isAnd != isDecided);
    }

    /** Returns the residue, given how the search for values ended. */
    Residue join(Value end) {
      if (isDecided) {
        chunk.takeBack(items, targets);
        return Residue.of(!isAnd);
      }
      if (end instanceof Unknown why) {
        add(Residue.doubt(why, quantifier.span));
      }
      return chunk.join(isAnd, count, doubt, items, targets);
    }
  }
}
