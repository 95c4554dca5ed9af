package org.paritykit.data.bytecode;

import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.value.Value;

/** How the interpreter calls bytecode, and how bytecode calls the interpreter. */
public interface Executable {
  Value run(Value[] frame, Evaluator evaluator);
}
