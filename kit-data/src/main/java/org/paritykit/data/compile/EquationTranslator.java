package org.paritykit.data.compile;

import static org.objectweb.asm.Type.BOOLEAN_TYPE;
import static org.objectweb.asm.Type.INT_TYPE;
import static org.objectweb.asm.Type.LONG_TYPE;
import static org.paritykit.data.bytecode.Assembler.VALUE;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.paritykit.data.bytecode.Assembler;
import org.paritykit.data.bytecode.Assembler.Local;
import org.paritykit.data.bytecode.Executable;
import org.paritykit.data.bytecode.Primitive;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Sort;
import org.paritykit.data.value.Value;

/**
 * Writes the method that applies the first of a function's equations that fits, as {@link Routine}
 * does. If a later one that has to agree with it fits too, the interpreter compares the two.
 */
final class EquationTranslator {
  /** Each equation is one bit of a {@code long}, where there are rivals. */
  private static final int MOST_WITH_RIVALS = Long.SIZE;

  private static final int FEW_EQUATIONS = 4;
  private static final int MOST_JUMPS = 64;
  private static final int MOST_EQUATIONS = 256;
  private static final int MOST_SLOTS = 200;
  private static final int MOST_HEIGHT = 200;

  private final Routine routine;
  private final Equation[] equations;
  private final Assembler out;
  private final Translator translator;
  private final List<Local> parameters;
  private final Local evaluator;
  private final Type resultType;

  EquationTranslator(
      Routine routine, Assembler out, Translator translator, List<Local> parameters, Type result) {
    this.routine = routine;
    this.equations =
        Arrays.stream(routine.index.equations)
            .filter(equation -> Arrays.stream(equation.patterns).noneMatch(RulePattern::neverFits))
            .toArray(Equation[]::new);
    this.out = out;
    this.translator = translator;
    this.parameters = parameters;
    this.evaluator = parameters.get(routine.arity);
    this.resultType = result;
  }

  void write() {
    if (equations.length > MOST_EQUATIONS
        || routine.frameSize > MOST_SLOTS
        || routine.height > MOST_HEIGHT) {
      out.fail();
      return;
    }
    long[] rivals = new long[equations.length];
    long allRivals = 0;
    for (int number = 0; number < rivals.length; number++) {
      rivals[number] = rivalsOf(number);
      allRivals |= rivals[number];
    }
    Agreement agreement = allRivals == 0 ? null : new Agreement();
    Label[] starts = new Label[equations.length + 1];
    Arrays.setAll(starts, number -> new Label());
    out.push(0);
    Local jumps = out.store(INT_TYPE);
    Label again = new Label();
    out.place(again);
    skipByTag(starts);
    int kept = out.localCount();
    for (int number = 0; number < equations.length; number++) {
      out.place(starts[number]);
      test(equations[number], starts[number + 1]);
      if (agreement == null || rivals[number] == 0) {
        returnResultOf(equations[number].result, again, jumps);
      } else {
        translator.push(equations[number].result, resultType);
        agreement.start(number, rivals[number]);
      }
      out.freeLocals(kept);
    }
    out.place(starts[equations.length]);
    returnUnreduced();
    if (agreement != null) {
      agreement.write(allRivals);
    }
  }

  /** Returns the later equations that may fit where one does, and may then give another result. */
  private long rivalsOf(int number) {
    Equation first = equations[number];
    long rivals = 0;
    for (int later = number + 1; later < equations.length; later++) {
      Equation rival = equations[later];
      boolean hasSameResult =
          first.result.known != null && first.result.known == rival.result.known;
      if (rival.mayBeTakenFor(first)
          && !hasSameResult
          && !rival.hasOtherTagThan(first)
          && !Exclusion.holds(first.rule, rival.rule)) {
        rivals |= 1L << later;
        if (later >= MOST_WITH_RIVALS) {
          out.fail();
        }
      }
    }
    return rivals;
  }

  /** Jumps to the first equation that the tag of one argument allows. */
  private void skipByTag(Label[] starts) {
    int place = routine.index.place;
    if (place < 0 || equations.length < FEW_EQUATIONS) {
      return;
    }
    Map<Integer, Label> firsts = new TreeMap<>();
    for (int number = 0;
        number < equations.length && equations[number].tagAt(place) >= 0;
        number++) {
      firsts.putIfAbsent(equations[number].tagAt(place), starts[number]);
    }
    out.load(parameters.get(place));
    if (parameters.get(place).type().equals(VALUE)) {
      out.field("tag", int.class);
    }
    int[] tags = firsts.keySet().stream().mapToInt(Integer::intValue).toArray();
    out.code().visitLookupSwitchInsn(starts[0], tags, firsts.values().toArray(new Label[0]));
  }

  /** Goes on with its variables in locals if an equation fits, and else jumps. */
  private void test(Equation equation, Label misfit) {
    translator.locals.clear();
    for (int place = 0; place < routine.arity; place++) {
      translator.locals.put(place, parameters.get(place));
    }
    boolean isByFormAlone = Arrays.stream(equation.patterns).allMatch(EquationTranslator::isForm);
    for (int index = 0; index < equation.patterns.length; index++) {
      match(
          equation.patterns[index], parameters.get(equation.places[index]), isByFormAlone, misfit);
    }
    if (equation.condition != null) {
      translator.jump(equation.condition, false, misfit);
    }
  }

  private static boolean isForm(RulePattern pattern) {
    return pattern instanceof RulePattern.Headed headed
        ? Arrays.stream(headed.parts).allMatch(EquationTranslator::isForm)
        : pattern instanceof RulePattern.Bind bind && bind.narrower == null;
  }

  private void match(RulePattern pattern, Local value, boolean isByFormAlone, Label misfit) {
    if (pattern instanceof RulePattern.Headed headed) {
      matchHeaded(headed, value, isByFormAlone, misfit);
    } else if (pattern instanceof RulePattern.Same same) {
      matchSame(same, value, misfit);
    } else if (pattern instanceof RulePattern.Bind bind) {
      translator.locals.put(bind.slot, value);
      if (Sort.POS.equals(bind.narrower) || Sort.NAT.equals(bind.narrower)) {
        translator.load(value, INT_TYPE);
        out.jump(Sort.POS.equals(bind.narrower) ? Opcodes.IFLE : Opcodes.IFLT, misfit);
      } else if (bind.narrower != null && !bind.narrower.equals(Sort.INT)) {
        out.fail();
      } else if (bind.narrower != null) {
        translator.load(value, INT_TYPE);
        out.instruction(Opcodes.POP);
      }
    } else if (pattern instanceof RulePattern.Undone undone) {
      boolean negates = undone.inverse == Operator.NEGATE;
      translator.load(value, INT_TYPE);
      if (undone.inverse == Operator.SUBTRACT) {
        translator.push(undone.operand, INT_TYPE);
      } else {
        out.push(negates ? -1 : 1);
      }
      out.call(negates ? Primitive.MULTIPLY : Primitive.SUBTRACT);
      match(undone.inner, out.store(INT_TYPE), isByFormAlone, misfit);
    } else {
      out.fail();
    }
  }

  /**
   * A term that does not reduce fits no other head. Only beside a pattern that is compared by value
   * can that leave open which equation mCRL2 takes.
   */
  private void matchHeaded(
      RulePattern.Headed headed, Local argument, boolean isByFormAlone, Label misfit) {
    translator.load(argument, VALUE);
    Local value = out.store(VALUE);
    Label fits = new Label();
    Label differs = new Label();
    boolean hasFixedArity =
        !(headed.head instanceof Mapping mapping)
            || (mapping.isConstructor && mapping.result.arity() == 0 && headed.parts.length > 0);
    if (!hasFixedArity) {
      out.load(value);
      out.field("parts", Value[].class);
      out.instruction(Opcodes.ARRAYLENGTH);
      out.push(headed.parts.length);
      out.jump(Opcodes.IF_ICMPNE, differs);
    }
    out.load(value);
    out.field("head", Object.class);
    out.push(headed.head, Object.class);
    out.jump(Opcodes.IF_ACMPEQ, fits);
    out.place(differs);
    if (!isByFormAlone) {
      out.load(value);
      out.call(Primitive.REQUIRE_REDUCED);
    }
    out.jump(Opcodes.GOTO, misfit);
    out.place(fits);
    for (int index = 0; index < headed.parts.length; index++) {
      out.load(value);
      translator.pushPart(index);
      match(headed.parts[index], out.store(VALUE), isByFormAlone, misfit);
    }
  }

  private void matchSame(RulePattern.Same same, Local value, Label misfit) {
    if (same.sort.isNumeric()) {
      translator.load(value, INT_TYPE);
      translator.push(same.expected, INT_TYPE);
      out.jump(Opcodes.IF_ICMPNE, misfit);
    } else if (Translator.isAtom(same.expected)) {
      translator.load(value, VALUE);
      out.call(Primitive.TAGGED);
      translator.push(same.expected, VALUE);
      out.jump(Opcodes.IF_ACMPNE, misfit);
    } else {
      translator.load(value, VALUE);
      translator.push(same.expected, VALUE);
      out.call(Primitive.MATCHES);
      out.jump(Opcodes.IFEQ, misfit);
    }
  }

  /** Returns the result of some code, and turns a call of this function at its end into a jump. */
  private void returnResultOf(Code code, Label again, Local jumps) {
    Label decided = new Label();
    if (code instanceof LogicCode.If choice) {
      translator.jump(choice.condition, false, decided);
      returnResultOf(choice.then, again, jumps);
      out.place(decided);
      returnResultOf(choice.otherwise, again, jumps);
    } else if (code instanceof LogicCode.Junction junction && resultType.equals(BOOLEAN_TYPE)) {
      boolean deciding = junction.neutral == Value.FALSE;
      int last = junction.operands.length - 1;
      for (int index = 0; index < last; index++) {
        translator.jump(junction.operands[index], deciding, decided);
      }
      returnResultOf(junction.operands[last], again, jumps);
      out.place(decided);
      out.push(deciding ? 1 : 0);
      returnResult();
    } else if (code instanceof CallCode.Call call && call.routine == routine) {
      callItself(call, again, jumps);
    } else {
      translator.push(code, resultType);
      returnResult();
    }
  }

  /** After many jumps it makes a real call, so that the limit on recursion holds all the same. */
  private void callItself(CallCode.Call call, Label again, Local jumps) {
    for (int place = 0; place < routine.arity; place++) {
      translator.push(call.arguments[place], parameters.get(place).type());
    }
    for (int place = routine.arity - 1; place >= 0; place--) {
      out.store(parameters.get(place));
    }
    out.load(evaluator);
    out.call(Primitive.STEP);
    out.instruction(Opcodes.POP);
    out.code().visitIincInsn(jumps.index(), 1);
    out.load(jumps);
    out.push(MOST_JUMPS);
    out.jump(Opcodes.IF_ICMPLT, again);
    descend(MOST_JUMPS - 1);
    out.push(routine.name, String.class);
    out.load(evaluator);
    out.call(Primitive.CHECK);
    out.load(parameters.toArray(new Local[0]));
    translator.call(routine);
    descend(1 - MOST_JUMPS);
    returnResult();
  }

  private void descend(int calls) {
    out.push(calls);
    out.load(evaluator);
    out.call(Primitive.DESCEND);
  }

  private void returnResult() {
    out.instruction(resultType.getOpcode(Opcodes.IRETURN));
  }

  /** An application that no equation fits is its own value. */
  private void returnUnreduced() {
    Executable application = (arguments, by) -> by.values.make(routine.head, arguments);
    out.push(application, Executable.class);
    RoutineTranslator.pushArguments(routine.arity, parameters, out, translator);
    out.load(evaluator);
    out.call(Primitive.OPERATE);
    translator.convert(VALUE, resultType);
    returnResult();
  }

  /** The code after an equation that has rivals. All such equations share it. */
  private final class Agreement {
    private final Label label = new Label();
    private final Local result = out.newLocal(resultType);
    private final Local taken = out.newLocal(INT_TYPE);
    private final Local rivals = out.newLocal(LONG_TYPE);

    /** Goes there with the result of an equation on the stack. */
    void start(int number, long itsRivals) {
      out.store(result);
      out.push(number);
      out.store(taken);
      out.code().visitLdcInsn(itsRivals);
      out.store(rivals);
      out.jump(Opcodes.GOTO, label);
    }

    void write(long allRivals) {
      Label done = new Label();
      Label overlaps = new Label();
      out.place(label);
      out.load(evaluator);
      out.call(Primitive.IS_CHECKING_RIVAL);
      out.jump(Opcodes.IFNE, done);
      if (resultType.equals(VALUE)) {
        out.load(result);
        out.field("isExact", boolean.class);
        out.jump(Opcodes.IFEQ, done);
      }
      int kept = out.localCount();
      for (long left = allRivals; left != 0; left &= left - 1) {
        Label next = new Label();
        out.load(rivals);
        out.code().visitLdcInsn(Long.lowestOneBit(left));
        out.instruction(Opcodes.LAND);
        out.instruction(Opcodes.LCONST_0);
        out.instruction(Opcodes.LCMP);
        out.jump(Opcodes.IFEQ, next);
        test(equations[Long.numberOfTrailingZeros(left)], next);
        out.jump(Opcodes.GOTO, overlaps);
        out.place(next);
        out.freeLocals(kept);
      }
      out.place(done);
      out.load(result);
      returnResult();
      out.place(overlaps);
      compareInInterpreter();
      out.jump(Opcodes.GOTO, done);
    }

    private void compareInInterpreter() {
      int arity = routine.arity;
      Executable comparison =
          (given, by) -> {
            Value[] frame = Arrays.copyOf(given, routine.frameSize);
            routine.requireAgreementWith(
                equations[given[arity + 1].small], frame, given[arity], by);
            return Value.TRUE;
          };
      out.push(comparison, Executable.class);
      RoutineTranslator.pushArguments(arity + 2, parameters, out, translator);
      out.setElement(arity, () -> translator.load(result, VALUE));
      out.setElement(arity + 1, () -> translator.load(taken, VALUE));
      out.load(evaluator);
      out.call(Primitive.OPERATE);
      out.instruction(Opcodes.POP);
    }
  }
}
