package org.paritykit.data.compile;

import static org.objectweb.asm.Type.BOOLEAN_TYPE;
import static org.objectweb.asm.Type.INT_TYPE;
import static org.paritykit.data.bytecode.Assembler.VALUE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.paritykit.data.bytecode.Assembler;
import org.paritykit.data.bytecode.Assembler.Local;
import org.paritykit.data.bytecode.Executable;
import org.paritykit.data.bytecode.Loader;
import org.paritykit.data.bytecode.Primitive;
import org.paritykit.data.bytecode.Primitives;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Sort;
import org.paritykit.data.value.Maker;
import org.paritykit.data.value.Value;

/**
 * Translates {@link Code} to the instructions of one method. Numbers become {@code int}s and
 * conditions become jumps. What is rare or large, such as a quantifier, stays with the interpreter.
 */
final class Translator {
  /** Translating recurses, on whatever stack is left. Deeper code stays with the interpreter. */
  private static final int MOST_DEPTH = 64;

  /** The slots that are held in local variables. */
  final Map<Integer, Local> locals = new TreeMap<>();

  /** The slots that are read from the frame. */
  final BitSet slotsRead = new BitSet();

  private final Assembler out;
  private final Loader loader;
  private final Local evaluator;
  private final @Nullable Local frame;
  private final int frameSize;
  private int depth;

  /**
   * Takes the method to write to.
   *
   * @param frame the interpreter's frame; null if all slots are in local variables
   * @param frameSize the size of a frame that is made for the interpreter in that case
   */
  Translator(Assembler out, Loader loader, Local evaluator, @Nullable Local frame, int frameSize) {
    this.out = out;
    this.loader = loader;
    this.evaluator = evaluator;
    this.frame = frame;
    this.frameSize = frameSize;
  }

  /** Pushes the result of some code as a value, an {@code int} or a {@code boolean}. */
  void push(Code code, Type wanted) {
    if (++depth > MOST_DEPTH && code.slot < 0 && code.known == null) {
      convert(interpreted(code), wanted);
    } else if (code instanceof TieredCode whole) {
      push(whole.code, wanted);
    } else if (code.known != null) {
      pushConstant(code.known, wanted);
    } else if (code instanceof LogicCode.If choice) {
      choose(
          choice.condition, () -> push(choice.then, wanted), () -> push(choice.otherwise, wanted));
    } else if (code instanceof LogicCode.Where where) {
      pushWhere(where, wanted);
    } else if (isTest(code)) {
      choose(code, () -> pushConstant(Value.TRUE, wanted), () -> pushConstant(Value.FALSE, wanted));
    } else {
      convert(code instanceof NumberCode.Numeric ? pushNumeric(code) : pushOther(code), wanted);
    }
    depth--;
  }

  /** Turns what is on the stack from one type into another. */
  void convert(Type given, Type wanted) {
    if (given.equals(wanted)) {
      return;
    }
    if (given.equals(INT_TYPE)) {
      withEvaluator(Primitive.OF_NUMBER);
    } else if (given.equals(BOOLEAN_TYPE)) {
      out.call(Primitive.OF_TRUTH);
    }
    if (!wanted.equals(VALUE)) {
      out.call(wanted.equals(INT_TYPE) ? Primitive.NUMBER : Primitive.TRUTH);
    }
  }

  void load(Local local, Type wanted) {
    out.load(local);
    convert(local.type(), wanted);
  }

  private void withEvaluator(Primitive primitive) {
    out.load(evaluator);
    out.call(primitive);
  }

  private void pushConstant(Value value, Type wanted) {
    if (wanted.equals(INT_TYPE) && value.small != Value.NOT_SMALL) {
      out.push(value.small);
    } else if (wanted.equals(BOOLEAN_TYPE) && value.isDecided()) {
      out.push(value.tag);
    } else {
      out.push(value, Value.class);
      if (!value.isDefinite) {
        out.call(Primitive.DEFINITE);
      }
      convert(VALUE, wanted);
    }
  }

  private void choose(Code condition, Runnable then, Runnable otherwise) {
    Label other = new Label();
    Label end = new Label();
    jump(condition, false, other);
    then.run();
    out.jump(Opcodes.GOTO, end);
    out.place(other);
    otherwise.run();
    out.place(end);
  }

  private void pushWhere(LogicCode.Where where, Type wanted) {
    for (int index = 0; index < where.definitions.length; index++) {
      Code definition = where.definitions[index];
      Type type = definition instanceof NumberCode.Numeric ? INT_TYPE : VALUE;
      push(definition, type);
      locals.put(where.firstSlot + index, out.store(type));
    }
    push(where.body, wanted);
    for (int index = 0; index < where.definitions.length; index++) {
      locals.remove(where.firstSlot + index);
    }
  }

  private static boolean isTest(Code code) {
    return code instanceof LogicCode.Not
        || code instanceof LogicCode.Junction
        || code instanceof LogicCode.Equal
        || code instanceof NumberCode.Comparison;
  }

  /** Jumps if a condition has a truth, and else goes on. */
  void jump(Code code, boolean truth, Label target) {
    if (++depth > MOST_DEPTH) {
      push(code, BOOLEAN_TYPE);
      out.jump(truth ? Opcodes.IFNE : Opcodes.IFEQ, target);
    } else if (code instanceof TieredCode whole) {
      jump(whole.code, truth, target);
    } else if (code instanceof LogicCode.Not not) {
      jump(not.operand, !truth, target);
    } else if (code instanceof LogicCode.Junction junction) {
      boolean deciding = junction.neutral == Value.FALSE;
      Label decided = deciding == truth ? target : new Label();
      int last = junction.operands.length - 1;
      for (int index = 0; index < last; index++) {
        jump(junction.operands[index], deciding, decided);
      }
      jump(junction.operands[last], truth, target);
      if (deciding != truth) {
        out.place(decided);
      }
    } else if (code instanceof NumberCode.Comparison comparison) {
      push(comparison.left, INT_TYPE);
      push(comparison.right, INT_TYPE);
      out.jump(opcode(comparison.operator, truth), target);
    } else if (code instanceof LogicCode.Equal equal) {
      jumpOnEqual(equal, equal.isEqual == truth, target);
    } else {
      push(code, BOOLEAN_TYPE);
      out.jump(truth ? Opcodes.IFNE : Opcodes.IFEQ, target);
    }
    depth--;
  }

  private static int opcode(Operator comparison, boolean truth) {
    return switch (comparison) {
      case EQUAL -> truth ? Opcodes.IF_ICMPEQ : Opcodes.IF_ICMPNE;
      case UNEQUAL -> truth ? Opcodes.IF_ICMPNE : Opcodes.IF_ICMPEQ;
      case LESS -> truth ? Opcodes.IF_ICMPLT : Opcodes.IF_ICMPGE;
      default -> truth ? Opcodes.IF_ICMPLE : Opcodes.IF_ICMPGT;
    };
  }

  private void jumpOnEqual(LogicCode.Equal equal, boolean isEqual, Label target) {
    boolean isLeftAtom = isAtom(equal.left);
    if (isLeftAtom || isAtom(equal.right)) {
      push(isLeftAtom ? equal.right : equal.left, VALUE);
      out.call(Primitive.TAGGED);
      push(isLeftAtom ? equal.left : equal.right, VALUE);
      out.jump(isEqual ? Opcodes.IF_ACMPEQ : Opcodes.IF_ACMPNE, target);
    } else {
      pushAll(equal.left, equal.right);
      out.push(equal.sort, Sort.class);
      withEvaluator(Primitive.EQUAL);
      out.jump(isEqual ? Opcodes.IFNE : Opcodes.IFEQ, target);
    }
  }

  /**
   * Returns whether code gives a constant such as {@code red} or {@code []}, which is one object.
   */
  static boolean isAtom(Code code) {
    Value known = code.known;
    return known != null
        && known.isExact
        && known.parts.length == 0
        && known.tag >= 0
        && known.small == Value.NOT_SMALL;
  }

  private Type pushNumeric(Code code) {
    if (code instanceof NumberCode.Arithmetic arithmetic) {
      push(arithmetic.left, INT_TYPE);
      push(arithmetic.right, INT_TYPE);
      out.call(primitive(arithmetic.operator));
    } else if (code instanceof NumberCode.Cast cast) {
      push(cast.operand, INT_TYPE);
      out.push(cast.least);
      out.call(Primitive.AT_LEAST);
    } else if (code instanceof CollectionCode.Length length && !length.sort.isBag()) {
      push(length.collection, VALUE);
      out.call(Primitive.LENGTH);
    } else {
      return interpreted(code);
    }
    return INT_TYPE;
  }

  /** The primitives for operators bear their names. */
  private static Primitive primitive(Operator operator) {
    return Primitive.valueOf(operator.name());
  }

  private Type pushOther(Code code) {
    if (code.slot >= 0) {
      return pushSlot(code.slot);
    }
    if (code instanceof CallCode.Call call && RoutineTranslator.canBeCalled(call.routine)) {
      Type signature = RoutineTranslator.signature(call.routine);
      for (int index = 0; index < call.arguments.length; index++) {
        push(call.arguments[index], signature.getArgumentTypes()[index]);
      }
      out.load(evaluator);
      call(call.routine);
      return signature.getReturnType();
    }
    if (code instanceof CollectionCode.Contains contains) {
      pushAll(contains.element, contains.collection);
      out.push(contains.elementSort, Sort.class);
      withEvaluator(contains.isList ? Primitive.IN_LIST : Primitive.IN_SET);
      return BOOLEAN_TYPE;
    }
    if (code instanceof CallCode.Construct construct) {
      pushConstruct(construct.head, construct.parts);
    } else if (code instanceof CallCode.Select select) {
      pushSelect(select.argument, select.selector.results);
    } else if (code instanceof CallCode.Apply apply) {
      pushApply(apply);
    } else if (code instanceof CallCode.Normalise normalise) {
      operate((one, by) -> by.normalForms.function(one[0], normalise.sort), normalise.function);
    } else if (code instanceof CallCode.Operation operation && operation.equations == null) {
      pushOperation(operation);
    } else {
      return pushOnCollection(code);
    }
    return VALUE;
  }

  /** Calls a function, whose arguments are on the stack with the evaluator. */
  void call(Routine routine) {
    String owner = RoutineTranslator.promise(routine, loader);
    out.call(owner, RoutineTranslator.CALL, RoutineTranslator.signature(routine));
  }

  private Type pushSlot(int slot) {
    Local local = locals.get(slot);
    if (local != null) {
      out.load(local);
      return local.type();
    }
    if (frame == null) {
      out.fail();
    } else {
      slotsRead.set(slot);
      out.load(frame);
      out.push(slot);
      out.instruction(Opcodes.AALOAD);
      out.call(Primitive.DEFINITE);
    }
    return VALUE;
  }

  private void pushConstruct(Object head, Code[] parts) {
    if (head instanceof Mapping constructor
        && constructor.result.arity() == 0
        && parts.length > 0) {
      out.push(new Maker(head, parts.length), Maker.class);
      pushArray(parts);
      withEvaluator(Primitive.CONSTRUCT);
    } else {
      operate((values, by) -> by.values.make(head, values), parts);
    }
  }

  private void pushSelect(Code argument, int[] results) {
    push(argument, VALUE);
    if (results.length > 0
        && results[0] > Primitives.NONE
        && Arrays.stream(results).allMatch(result -> result == results[0])) {
      out.call(Primitive.TAGGED);
      pushPart(results[0]);
    } else {
      out.push(results, int[].class);
      out.call(Primitive.SELECT);
    }
  }

  /** Replaces the value on the stack by one of its parts. */
  void pushPart(int index) {
    out.field("parts", Value[].class);
    out.push(index);
    out.instruction(Opcodes.AALOAD);
  }

  private void pushApply(CallCode.Apply apply) {
    if (apply.arguments.length == 1) {
      pushAll(apply.function, apply.arguments[0]);
      out.push(apply.sort, Sort.class);
      withEvaluator(Primitive.APPLY);
    } else {
      push(apply.function, VALUE);
      pushArray(apply.arguments);
      out.push(apply.sort, Sort.class);
      withEvaluator(Primitive.APPLY_TO_SEVERAL);
    }
  }

  private void pushOperation(CallCode.Operation operation) {
    Operator operator = operation.operator;
    switch (operator) {
      case LIST -> {
        pushArray(operation.operands);
        withEvaluator(Primitive.LIST);
      }
      case APPEND, CONCATENATE, RTAIL -> {
        pushAll(operation.operands);
        withEvaluator(primitive(operator));
      }
      case RHEAD -> {
        pushAll(operation.operands);
        out.call(Primitive.RHEAD);
      }
      case UPDATE -> {
        pushAll(operation.operands);
        out.push(operation.on, Sort.class);
        withEvaluator(Primitive.UPDATE);
      }
      default ->
          operate(
              (values, by) -> by.apply(operator, values, operation.on, operation.sort),
              operation.operands);
    }
  }

  private Type pushOnCollection(Code code) {
    if (code instanceof CollectionCode.Prepend prepend) {
      pushAll(prepend.first, prepend.rest);
      withEvaluator(Primitive.PREPEND);
    } else if (code instanceof CollectionCode.Part part) {
      push(part.list, VALUE);
      out.push(part.operator == Operator.HEAD ? 0 : 1);
      out.call(Primitive.PART);
    } else if (code instanceof CollectionCode.Index index) {
      push(index.list, VALUE);
      push(index.index, INT_TYPE);
      out.call(Primitive.ELEMENT);
    } else if (code instanceof CollectionCode.Toggle toggle) {
      pushAll(toggle.set, toggle.element);
      out.push(toggle.operator, Operator.class);
      out.push(toggle.sort, Sort.class);
      withEvaluator(Primitive.TOGGLE);
    } else if (code instanceof CollectionCode.Combine combine) {
      operate(
          (sets, by) -> by.sets.combine(combine.operator, sets[0], sets[1], combine.element),
          combine.left,
          combine.right);
    } else {
      return interpreted(code);
    }
    return VALUE;
  }

  private void pushAll(Code... codes) {
    for (Code code : codes) {
      push(code, VALUE);
    }
  }

  private void pushArray(Code[] codes) {
    out.newValues(codes.length);
    for (int index = 0; index < codes.length; index++) {
      Code element = codes[index];
      out.setElement(index, () -> push(element, VALUE));
    }
  }

  /** Pushes what an operation of the evaluator makes of the interned values of some operands. */
  private void operate(Executable operation, Code... operands) {
    out.push(operation, Executable.class);
    pushArray(operands);
    withEvaluator(Primitive.OPERATE);
  }

  /** Leaves some code to the interpreter, with a frame that has all slots that are in use. */
  private Type interpreted(Code code) {
    Executable interpreter = code::value;
    out.push(interpreter, Executable.class);
    if (frame != null) {
      out.load(frame);
    } else {
      out.newValues(frameSize);
    }
    locals.forEach((slot, local) -> out.setElement(slot, () -> load(local, VALUE)));
    withEvaluator(Primitive.INTERPRET);
    return VALUE;
  }
}
