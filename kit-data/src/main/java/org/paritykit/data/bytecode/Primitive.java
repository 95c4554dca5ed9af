package org.paritykit.data.bytecode;

import com.google.common.base.CaseFormat;
import org.objectweb.asm.Type;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Sort;
import org.paritykit.data.value.Maker;
import org.paritykit.data.value.Value;

/**
 * A static method that bytecode can call, by its name: its class, its result and its parameters.
 */
public enum Primitive {
  DEFINITE(Primitives.class, Value.class, Value.class),
  TAGGED(Primitives.class, Value.class, Value.class),
  TRUTH(Primitives.class, boolean.class, Value.class),
  OF_TRUTH(Primitives.class, Value.class, boolean.class),
  NUMBER(Primitives.class, int.class, Value.class),
  OF_NUMBER(Primitives.class, Value.class, int.class, Evaluator.class),
  ADD(Primitives.class, int.class, int.class, int.class),
  SUBTRACT(Primitives.class, int.class, int.class, int.class),
  MULTIPLY(Primitives.class, int.class, int.class, int.class),
  DIV(Primitives.class, int.class, int.class, int.class),
  MOD(Primitives.class, int.class, int.class, int.class),
  MIN(Primitives.class, int.class, int.class, int.class),
  MAX(Primitives.class, int.class, int.class, int.class),
  AT_LEAST(Primitives.class, int.class, int.class, int.class),
  EQUAL(Primitives.class, boolean.class, Value.class, Value.class, Sort.class, Evaluator.class),
  MATCHES(Primitives.class, boolean.class, Value.class, Value.class),
  REQUIRE_REDUCED(Primitives.class, void.class, Value.class),
  CONSTRUCT(Primitives.class, Value.class, Maker.class, Value[].class, Evaluator.class),
  SELECT(Primitives.class, Value.class, Value.class, int[].class),
  INTERPRET(Primitives.class, Value.class, Executable.class, Value[].class, Evaluator.class),
  OPERATE(Primitives.class, Value.class, Executable.class, Value[].class, Evaluator.class),
  DEEPEN(Primitives.class, boolean.class, int.class, Evaluator.class),
  STEP(Primitives.class, boolean.class, Evaluator.class),
  CHECK(Primitives.class, void.class, String.class, Evaluator.class),
  LEAVE(Primitives.class, void.class, int.class, Evaluator.class),
  DESCEND(Primitives.class, void.class, int.class, Evaluator.class),
  IS_CHECKING_RIVAL(Primitives.class, boolean.class, Evaluator.class),
  MEMO_RESTS(Primitives.class, boolean.class, int.class, Evaluator.class),
  REMEMBERED(
      Primitives.class, Value.class, int.class, Executable.class, Value[].class, Evaluator.class),
  PREPEND(CollectionPrimitives.class, Value.class, Value.class, Value.class, Evaluator.class),
  PART(CollectionPrimitives.class, Value.class, Value.class, int.class),
  ELEMENT(CollectionPrimitives.class, Value.class, Value.class, int.class),
  LENGTH(CollectionPrimitives.class, int.class, Value.class),
  LIST(CollectionPrimitives.class, Value.class, Value[].class, Evaluator.class),
  CONCATENATE(CollectionPrimitives.class, Value.class, Value.class, Value.class, Evaluator.class),
  APPEND(CollectionPrimitives.class, Value.class, Value.class, Value.class, Evaluator.class),
  RHEAD(CollectionPrimitives.class, Value.class, Value.class),
  RTAIL(CollectionPrimitives.class, Value.class, Value.class, Evaluator.class),
  IN_LIST(
      CollectionPrimitives.class,
      boolean.class,
      Value.class,
      Value.class,
      Sort.class,
      Evaluator.class),
  IN_SET(
      CollectionPrimitives.class,
      boolean.class,
      Value.class,
      Value.class,
      Sort.class,
      Evaluator.class),
  TOGGLE(
      CollectionPrimitives.class,
      Value.class,
      Value.class,
      Value.class,
      Operator.class,
      Sort.class,
      Evaluator.class),
  APPLY(
      CollectionPrimitives.class,
      Value.class,
      Value.class,
      Value.class,
      Sort.class,
      Evaluator.class),
  APPLY_TO_SEVERAL(
      CollectionPrimitives.class,
      Value.class,
      Value.class,
      Value[].class,
      Sort.class,
      Evaluator.class),
  UPDATE(
      CollectionPrimitives.class,
      Value.class,
      Value.class,
      Value.class,
      Value.class,
      Sort.class,
      Evaluator.class);

  final String owner;
  final String method;
  final String descriptor;

  Primitive(Class<?> owner, Class<?> result, Class<?>... parameters) {
    Type[] types = new Type[parameters.length];
    for (int index = 0; index < types.length; index++) {
      types[index] = Type.getType(parameters[index]);
    }
    this.owner = Type.getInternalName(owner);
    this.method = CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_CAMEL, name());
    this.descriptor = Type.getMethodDescriptor(Type.getType(result), types);
  }
}
