package org.paritykit.data.bytecode;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.value.Value;

/** Writes one class that is an {@link Executable}, a method at a time. */
public final class Assembler {
  public static final Type VALUE = Type.getType(Value.class);
  public static final Type VALUES = Type.getType(Value[].class);
  public static final Type EVALUATOR = Type.getType(Evaluator.class);

  /** HotSpot never compiles a longer method, and so would run it slower than our interpreter. */
  private static final int LONGEST_METHOD = 8_000;

  private static final String OBJECT = "java/lang/Object";
  private static final String INSTANCE = "instance";
  private static final Type EXECUTABLE = Type.getType(Executable.class);

  /** A local variable of the current method. */
  public record Local(int index, Type type) {}

  final String name;
  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final List<Object> constants = new ArrayList<>();
  private final List<Type> constantTypes = new ArrayList<>();
  private final IdentityHashMap<Object, Integer> constantNumbers = new IdentityHashMap<>();
  private @Nullable MethodVisitor method;
  private int localCount;
  private boolean hasFailed;

  public Assembler(String name) {
    this.name = name;
    String[] interfaces = {EXECUTABLE.getInternalName()};
    writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, name, null, OBJECT, interfaces);
  }

  /** Starts a static method, and returns its parameters. */
  public List<Local> startStatic(String methodName, Type signature) {
    return start(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, methodName, signature);
  }

  /** Starts {@link Executable#run}, and returns its parameters. */
  public List<Local> startRun() {
    return start(Opcodes.ACC_PUBLIC, "run", Type.getMethodType(VALUE, VALUES, EVALUATOR));
  }

  private List<Local> start(int access, String methodName, Type signature) {
    method = writer.visitMethod(access, methodName, signature.getDescriptor(), null, null);
    method.visitCode();
    localCount = (access & Opcodes.ACC_STATIC) == 0 ? 1 : 0;
    List<Local> parameters = new ArrayList<>();
    for (Type type : signature.getArgumentTypes()) {
      parameters.add(newLocal(type));
    }
    return parameters;
  }

  public void endMethod() {
    Label end = new Label();
    code().visitLabel(end);
    hasFailed |= end.getOffset() >= LONGEST_METHOD;
    if (!hasFailed) {
      code().visitMaxs(0, 0);
    }
  }

  /** Gives this class up. What is written to it after that need not make sense. */
  public void fail() {
    hasFailed = true;
  }

  /** Returns whether it was given up, or a method has become too long. */
  public boolean hasFailed() {
    return hasFailed;
  }

  /** Returns the current method, for the instructions that have no method here. */
  public MethodVisitor code() {
    return requireNonNull(method);
  }

  public Local newLocal(Type type) {
    localCount += type.getSize();
    return new Local(localCount - type.getSize(), type);
  }

  /** Returns how many local variables are in use, for {@link #freeLocals}. */
  public int localCount() {
    return localCount;
  }

  public void freeLocals(int kept) {
    localCount = kept;
  }

  /** Pops the stack into a new local variable. */
  public Local store(Type type) {
    Local local = newLocal(type);
    store(local);
    return local;
  }

  public void store(Local local) {
    code().visitVarInsn(local.type.getOpcode(Opcodes.ISTORE), local.index);
  }

  public void load(Local... locals) {
    for (Local local : locals) {
      code().visitVarInsn(local.type.getOpcode(Opcodes.ILOAD), local.index);
    }
  }

  public void instruction(int opcode) {
    code().visitInsn(opcode);
  }

  public void jump(int opcode, Label target) {
    code().visitJumpInsn(opcode, target);
  }

  public void place(Label label) {
    code().visitLabel(label);
  }

  public void push(int number) {
    if (number >= -1 && number <= 5) {
      instruction(Opcodes.ICONST_0 + number);
    } else {
      code().visitLdcInsn(number);
    }
  }

  /** Pushes an object, from a static final field, so that the JVM takes it as a constant. */
  public <T> void push(T object, Class<T> type) {
    Integer number = constantNumbers.get(object);
    if (number == null || !constantTypes.get(number).equals(Type.getType(type))) {
      number = constants.size();
      constantNumbers.put(object, number);
      constants.add(object);
      constantTypes.add(Type.getType(type));
    }
    code().visitFieldInsn(Opcodes.GETSTATIC, name, "c" + number, Type.getDescriptor(type));
  }

  /** Pushes the one instance of this class. */
  public void pushInstance() {
    code().visitFieldInsn(Opcodes.GETSTATIC, name, INSTANCE, EXECUTABLE.getDescriptor());
  }

  /** Replaces the value on the stack by one of its fields. */
  public void field(String fieldName, Class<?> type) {
    String descriptor = Type.getDescriptor(type);
    code().visitFieldInsn(Opcodes.GETFIELD, VALUE.getInternalName(), fieldName, descriptor);
  }

  /** Pushes a new array of values. */
  public void newValues(int length) {
    push(length);
    code().visitTypeInsn(Opcodes.ANEWARRAY, VALUE.getInternalName());
  }

  /** Sets an element of the array on the stack, which stays there, to what some code pushes. */
  public void setElement(int index, Runnable pushes) {
    instruction(Opcodes.DUP);
    push(index);
    pushes.run();
    instruction(Opcodes.AASTORE);
  }

  public void call(Primitive primitive) {
    call(primitive.owner, primitive.method, Type.getMethodType(primitive.descriptor));
  }

  /** Calls a static method. */
  public void call(String owner, String methodName, Type signature) {
    code()
        .visitMethodInsn(Opcodes.INVOKESTATIC, owner, methodName, signature.getDescriptor(), false);
  }

  Object[] constants() {
    return constants.toArray();
  }

  /** Adds the instance and the constants, and returns the class file. */
  byte[] finish() {
    start(Opcodes.ACC_PUBLIC, "<init>", Type.getMethodType(Type.VOID_TYPE));
    code().visitVarInsn(Opcodes.ALOAD, 0);
    code().visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
    instruction(Opcodes.RETURN);
    code().visitMaxs(0, 0);

    start(Opcodes.ACC_STATIC, "<clinit>", Type.getMethodType(Type.VOID_TYPE));
    int access = Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;
    writer.visitField(access, INSTANCE, EXECUTABLE.getDescriptor(), null, null);
    code().visitTypeInsn(Opcodes.NEW, name);
    instruction(Opcodes.DUP);
    code().visitMethodInsn(Opcodes.INVOKESPECIAL, name, "<init>", "()V", false);
    code().visitFieldInsn(Opcodes.PUTSTATIC, name, INSTANCE, EXECUTABLE.getDescriptor());
    pushInstance();
    Type signature = Type.getMethodType(Type.getType(Object[].class), EXECUTABLE);
    call(Type.getInternalName(Loader.class), "register", signature);
    for (int number = 0; number < constants.size(); number++) {
      Type type = constantTypes.get(number);
      writer.visitField(access, "c" + number, type.getDescriptor(), null, null);
      instruction(Opcodes.DUP);
      push(number);
      instruction(Opcodes.AALOAD);
      code().visitTypeInsn(Opcodes.CHECKCAST, type.getInternalName());
      code().visitFieldInsn(Opcodes.PUTSTATIC, name, "c" + number, type.getDescriptor());
    }
    instruction(Opcodes.RETURN);
    code().visitMaxs(0, 0);
    return writer.toByteArray();
  }
}
