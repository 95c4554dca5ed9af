package org.paritykit.data.compile;

import static org.objectweb.asm.Type.BOOLEAN_TYPE;
import static org.objectweb.asm.Type.INT_TYPE;
import static org.paritykit.data.bytecode.Assembler.VALUE;

import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.paritykit.data.bytecode.Assembler;
import org.paritykit.data.bytecode.Assembler.Local;
import org.paritykit.data.bytecode.Executable;
import org.paritykit.data.bytecode.Loader;
import org.paritykit.data.bytecode.Primitive;
import org.paritykit.data.term.Sort;
import org.paritykit.data.value.Value;

/**
 * Translates a function to a class. Other bytecode calls its static method {@code call}, which
 * looks in the memo before it applies the {@code equations}; the interpreter calls {@code run}. For
 * equations that cannot be translated, {@code call} hands over to the interpreter.
 */
final class RoutineTranslator {
  static final String CALL = "call";
  private static final String EQUATIONS = "equations";
  private static final int MOST_ARGUMENTS = 100;

  /** Up to this many operations, bytecode is quicker than looking a result up. */
  private static final int COSTLY = 40;

  /** The levels of stack that a call takes. */
  private static final int LEVELS = 3;

  private static final int SLOTS_PER_LEVEL = 32;

  private final Routine routine;
  private final Loader loader;
  private final String name;
  private final Type signature;
  private final Assembler out;

  /** A function that is not costly does not recurse, so its calls need not be counted either. */
  private final boolean isCostly;

  private RoutineTranslator(Routine routine, Loader loader) {
    this.routine = routine;
    this.loader = loader;
    this.name = className(routine);
    this.signature = signature(routine);
    this.out = new Assembler(name);
    this.isCostly = routine.cost(COSTLY) > COSTLY;
  }

  /** Returns whether a method can take all of a function's arguments. */
  static boolean canBeCalled(Routine routine) {
    return routine.arity <= MOST_ARGUMENTS;
  }

  /** Returns the name of a function's class, which is written when it is first needed. */
  static String promise(Routine routine, Loader loader) {
    loader.promise(className(routine), () -> write(routine, loader));
    return className(routine);
  }

  /** The function's own name is for those who read a profile. */
  private static String className(Routine routine) {
    String plain = routine.name.replaceAll("\\W", "");
    return "Function" + routine.number + "_" + plain.substring(0, Math.min(plain.length(), 40));
  }

  /** Returns the type of {@code call}: the arguments, and then the evaluator. */
  static Type signature(Routine routine) {
    Type[] types = new Type[routine.arity + 1];
    for (int place = 0; place < routine.arity; place++) {
      boolean isInteger =
          !routine.rules.isEmpty() && isInteger(routine.rules.get(0).sorts().get(place));
      types[place] = isInteger ? INT_TYPE : VALUE;
    }
    types[routine.arity] = Assembler.EVALUATOR;
    Type other = routine.resultSort.equals(Sort.BOOL) ? BOOLEAN_TYPE : VALUE;
    return Type.getMethodType(isInteger(routine.resultSort) ? INT_TYPE : other, types);
  }

  private static boolean isInteger(Sort sort) {
    return sort.isNumeric() && !sort.equals(Sort.REAL);
  }

  private static Assembler write(Routine routine, Loader loader) {
    RoutineTranslator whole = new RoutineTranslator(routine, loader);
    if (routine.isPlainRewriting() && whole.writeAll()) {
      return whole.out;
    }
    routine.hasNoBytecode = true;
    RoutineTranslator stub = new RoutineTranslator(routine, loader);
    stub.writeStub();
    return stub.out;
  }

  private boolean writeAll() {
    List<Local> parameters = out.startStatic(isCostly ? EQUATIONS : CALL, signature);
    Translator translator = translator(parameters);
    new EquationTranslator(routine, out, translator, parameters, signature.getReturnType()).write();
    out.endMethod();
    if (out.hasFailed()) {
      return false;
    }
    if (isCostly) {
      writeCallWithMemo();
    }
    writeRun();
    return true;
  }

  private Translator translator(List<Local> parameters) {
    Local evaluator = parameters.get(parameters.size() - 1);
    return new Translator(out, loader, evaluator, null, routine.frameSize);
  }

  private void writeCallWithMemo() {
    List<Local> parameters = out.startStatic(CALL, signature);
    Local evaluator = parameters.get(routine.arity);
    Translator translator = translator(parameters);
    Label remembers = new Label();
    Label done = new Label();
    int levels = LEVELS + routine.frameSize / SLOTS_PER_LEVEL;
    Label isWithinLimits = new Label();
    out.push(levels);
    out.load(evaluator);
    out.call(Primitive.DEEPEN);
    out.load(evaluator);
    out.call(Primitive.STEP);
    out.instruction(Opcodes.IOR);
    out.jump(Opcodes.IFEQ, isWithinLimits);
    out.push(routine.name, String.class);
    out.load(evaluator);
    out.call(Primitive.CHECK);
    out.place(isWithinLimits);
    out.push(routine.number);
    out.load(evaluator);
    out.call(Primitive.MEMO_RESTS);
    out.jump(Opcodes.IFEQ, remembers);
    out.load(parameters.toArray(new Local[0]));
    out.call(name, EQUATIONS, signature);
    out.jump(Opcodes.GOTO, done);

    out.place(remembers);
    out.push(routine.number);
    out.pushInstance();
    pushArguments(routine.arity, parameters, out, translator);
    out.load(evaluator);
    out.call(Primitive.REMEMBERED);
    translator.convert(VALUE, signature.getReturnType());
    out.place(done);
    out.push(levels);
    out.load(evaluator);
    out.call(Primitive.LEAVE);
    returnResult();
    out.endMethod();
  }

  /** Pushes an array of some length that starts with the arguments among the parameters. */
  static void pushArguments(
      int length, List<Local> parameters, Assembler out, Translator translator) {
    out.newValues(length);
    for (int place = 0; place < parameters.size() - 1; place++) {
      Local argument = parameters.get(place);
      out.setElement(place, () -> translator.load(argument, VALUE));
    }
  }

  private void writeRun() {
    List<Local> parameters = out.startRun();
    Translator translator = translator(parameters);
    for (int place = 0; place < routine.arity; place++) {
      out.load(parameters.get(0));
      out.push(place);
      out.instruction(Opcodes.AALOAD);
      translator.convert(VALUE, signature.getArgumentTypes()[place]);
    }
    out.load(parameters.get(1));
    out.call(name, isCostly ? EQUATIONS : CALL, signature);
    translator.convert(signature.getReturnType(), VALUE);
    out.instruction(Opcodes.ARETURN);
    out.endMethod();
  }

  private void writeStub() {
    List<Local> parameters = out.startStatic(CALL, signature);
    Translator translator = translator(parameters);
    Executable interpreter =
        (arguments, evaluator) -> {
          Value[] frame = Arrays.copyOf(arguments, routine.frameSize);
          return routine.apply(frame, Routine.CALL_LEVELS, evaluator);
        };
    out.push(interpreter, Executable.class);
    pushArguments(routine.arity, parameters, out, translator);
    out.load(parameters.get(routine.arity));
    out.call(Primitive.OPERATE);
    translator.convert(VALUE, signature.getReturnType());
    returnResult();
    out.endMethod();
  }

  private void returnResult() {
    out.instruction(signature.getReturnType().getOpcode(Opcodes.IRETURN));
  }
}
