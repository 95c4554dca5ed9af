package org.paritykit.bes.instantiate;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.compile.Code;
import org.paritykit.data.evaluate.Cell;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.value.Symbol;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;

/** Part of a right side, compiled. It has no state, so threads share it. */
abstract class SideCode {
  /** Works it out for the values in a frame, and adds to the chunk what stays open. */
  abstract Residue instantiate(Value[] frame, InstanceChunk chunk, Instantiator thread);

  static final class OfCondition extends SideCode {
    private final Code code;
    private final Residue ifTrue;
    private final Residue ifFalse;
    private final Span span;

    OfCondition(Code code, boolean isNegated, Span span) {
      this.code = code;
      this.ifTrue = Residue.of(!isNegated);
      this.ifFalse = Residue.of(isNegated);
      this.span = span;
    }

    @Override
    Residue instantiate(Value[] frame, InstanceChunk chunk, Instantiator thread) {
      Value truth = code.truth(frame, thread.evaluator);
      if (truth == Value.TRUE) {
        return ifTrue;
      }
      return truth == Value.FALSE ? ifFalse : Residue.doubt((Unknown) truth, span);
    }
  }

  /** An instance, given by how it differs from the one in whose right side it stands. */
  static final class OfReference extends SideCode {
    private final int equation;
    private final Slot[] changed;
    private final Code[] arguments;
    private final Slot[] unused;
    private final Span span;

    OfReference(
        int equation,
        List<Slot> changed,
        List<Code> arguments,
        Collection<Slot> unused,
        Span span) {
      this.equation = equation;
      this.changed = changed.toArray(new Slot[0]);
      this.arguments = arguments.toArray(new Code[0]);
      this.unused = unused.toArray(new Slot[0]);
      this.span = span;
    }

    @Override
    Residue instantiate(Value[] frame, InstanceChunk chunk, Instantiator thread) {
      Evaluator evaluator = thread.evaluator;
      int offset = chunk.startTarget();
      for (int index = 0; index < changed.length; index++) {
        Value value = evaluator.values.stored(arguments[index].value(frame, evaluator));
        if (!value.isGround) {
          Set<Symbol> symbols = value.isVague ? Set.of() : Cell.symbolsIn(new Value[] {value}, 0);
          return Residue.doubt(
              evaluator.why(symbols.isEmpty() ? value : symbols.iterator().next()), span);
        }
        chunk.set(offset, changed[index].part, changed[index].number(value));
      }
      for (Slot slot : unused) {
        chunk.set(offset, slot.part, 0);
      }
      chunk.set(offset, Slots.EQUATION, equation);
      chunk.finishTarget(offset);
      return Residue.OPEN;
    }
  }

  static final class OfJunction extends SideCode {
    private final boolean isAnd;
    private final Residue neutral;
    private final SideCode[] operands;
    private final @Nullable GuardIndex index;

    OfJunction(boolean isAnd, List<SideCode> operands, @Nullable GuardIndex index) {
      this.isAnd = isAnd;
      this.neutral = Residue.of(isAnd);
      this.operands = operands.toArray(new SideCode[0]);
      this.index = index;
    }

    @Override
    Residue instantiate(Value[] frame, InstanceChunk chunk, Instantiator thread) {
      long[] enabled = index == null ? null : index.enabled(frame, thread);
      int items = chunk.itemCount;
      int targets = chunk.targetCount;
      int count = 0;
      Residue doubt = null;
      for (int next = 0; next < operands.length; next++) {
        if (enabled != null) {
          long rest = enabled[next >> 6] >>> next;
          if (rest == 0) {
            next |= Long.SIZE - 1;
            continue;
          }
          next += Long.numberOfTrailingZeros(rest);
        }
        Residue residue = operands[next].instantiate(frame, chunk, thread);
        if (residue == Residue.OPEN) {
          count += chunk.operandsFor(isAnd);
        } else if (residue.why != null) {
          doubt = residue.after(doubt);
        } else if (residue != neutral) {
          chunk.takeBack(items, targets);
          return residue;
        }
      }
      return chunk.join(isAnd, count, doubt, items, targets);
    }
  }
}
