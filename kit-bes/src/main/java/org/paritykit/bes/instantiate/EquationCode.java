package org.paritykit.bes.instantiate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.bes.predicate.PredicateVariable;
import org.paritykit.bes.predicate.Side;
import org.paritykit.data.compile.Code;
import org.paritykit.data.compile.Compiler;
import org.paritykit.data.compile.Solutions;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Value;

/** One equation, compiled. Its parameters take the first places of its frame. */
final class EquationCode {
  /** For fewer operands, trying each is as quick as asking an index. */
  private static final int WIDE = 6;

  private static final int LEVELS_PER_PART = 4;

  final PredicateVariable variable;

  /** For each parameter, its slot or else its one value; neither if nothing reads it. */
  final @Nullable Slot[] slots;

  final @Nullable Value[] constants;
  final SideCode side;
  final int frameSize;

  /** The levels of stack that it needs. */
  final int height;

  private final SystemCode system;
  private final Compiler compiler;
  private int depth;
  private int deepest;

  EquationCode(PredicateVariable variable, SystemCode system, Compiler compiler) {
    this.variable = variable;
    this.system = system;
    this.compiler = compiler;
    slots = new Slot[variable.parameters.size()];
    constants = new Value[slots.length];
    for (int index = 0; index < slots.length; index++) {
      slots[index] = system.slots.of(variable.parameters.get(index));
      constants[index] = system.reduced.constant(variable.parameters.get(index));
    }
    compiler.bindAll(variable.parameters);
    side = compile(system.reduced.rightSide(variable));
    frameSize = compiler.frameSize();
    height = compiler.height() + deepest;
  }

  private SideCode compile(Side part) {
    if (part instanceof Side.Condition condition) {
      return new SideCode.OfCondition(
          compiler.compile(condition.term, Sort.BOOL), condition.isNegated, condition.span);
    }
    if (part instanceof Side.Reference reference) {
      return reference(reference);
    }
    int levels =
        LEVELS_PER_PART * (part instanceof Side.Quantifier all ? 1 + all.variables.size() : 1);
    depth += levels;
    deepest = Math.max(deepest, depth);
    SideCode code =
        part instanceof Side.Junction junction
            ? junction(junction.isAnd, junction.operands)
            : quantifier((Side.Quantifier) part);
    depth -= levels;
    return code;
  }

  private SideCode reference(Side.Reference reference) {
    Set<Slot> unused = new LinkedHashSet<>();
    for (Slot slot : slots) {
      if (slot != null) {
        unused.add(slot);
      }
    }
    List<Slot> changed = new ArrayList<>();
    List<Code> arguments = new ArrayList<>();
    for (int index = 0; index < reference.arguments.size(); index++) {
      Variable parameter = reference.target.parameters.get(index);
      Term argument = reference.arguments.get(index);
      Slot slot = system.slots.of(parameter);
      unused.remove(slot);
      if (slot != null
          && !(argument instanceof Term.Use use && system.slots.of(use.variable()) == slot)) {
        changed.add(slot);
        arguments.add(compiler.compile(argument, parameter.sort));
      }
    }
    return new SideCode.OfReference(
        system.numberOf(reference.target), changed, arguments, unused, reference.span);
  }

  private SideCode quantifier(Side.Quantifier all) {
    if (all.isData) {
      return new SideCode.OfCondition(
          compiler.compile(all.asTerm(false), Sort.BOOL), false, all.span);
    }
    List<Term> conditions = new ArrayList<>();
    List<Side> rest = new ArrayList<>();
    for (Side operand : all.body.operandsOf(!all.isUniversal)) {
      if (operand.isData) {
        conditions.add(operand.asTerm(all.isUniversal));
      } else {
        rest.add(operand);
      }
    }
    Solutions solutions = compiler.solutions(all.variables, conditions);
    int firstSlot = compiler.slotOf(all.variables.get(0));
    return new QuantifierCode(all, solutions, firstSlot, junction(!all.isUniversal, rest));
  }

  private SideCode junction(boolean isAnd, List<Side> operands) {
    GuardIndex index = operands.size() < WIDE ? null : index(isAnd, operands);
    List<SideCode> codes = new ArrayList<>();
    for (Side operand : operands) {
      codes.add(compile(operand));
    }
    return codes.size() == 1 ? codes.get(0) : new SideCode.OfJunction(isAnd, codes, index);
  }

  private @Nullable GuardIndex index(boolean isAnd, List<Side> operands) {
    Map<Slot, List<GuardIndex.Guard>> bySlot = new LinkedHashMap<>();
    Map<Term, GuardIndex.Guard> guards = new HashMap<>();
    for (int operand = 0; operand < operands.size(); operand++) {
      for (Side part : operands.get(operand).operandsOf(!isAnd)) {
        Slot slot = part.isData ? onlySlotOf(part) : null;
        if (slot != null) {
          Term term = part.asTerm(isAnd);
          GuardIndex.Guard guard = guards.get(term);
          if (guard == null) {
            guard = new GuardIndex.Guard(compiler.compile(term, Sort.BOOL), new BitSet());
            guards.put(term, guard);
            bySlot.computeIfAbsent(slot, key -> new ArrayList<>()).add(guard);
          }
          guard.operands().set(operand);
        }
      }
    }
    // Looking one guard up is no quicker than evaluating it.
    bySlot.values().removeIf(some -> some.size() == 1 && some.get(0).operands().cardinality() == 1);
    return bySlot.isEmpty() ? null : new GuardIndex(system.indexCount++, operands.size(), bySlot);
  }

  /** Returns the slot of the one variable in a condition that is no constant, if there is one. */
  private @Nullable Slot onlySlotOf(Side condition) {
    Slot only = null;
    for (Variable read : condition.free()) {
      if (system.reduced.constant(read) == null) {
        if (only != null || system.slots.of(read) == null) {
          return null;
        }
        only = system.slots.of(read);
      }
    }
    return only;
  }
}
