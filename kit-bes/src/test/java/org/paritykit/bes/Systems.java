package org.paritykit.bes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import org.paritykit.algorithms.Solvers;
import org.paritykit.model.io.Output;

/** Short ways to solve and write in tests. */
final class Systems {
  private Systems() {}

  static Valuation<String> solve(String text) {
    return solve(EquationSystem.parse(text));
  }

  static <V> Valuation<V> solve(EquationSystem<V> system) {
    return system.solve(Solvers.auto());
  }

  static String written(EquationSystem<?> system, EquationFormat format) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    system.write(Output.to("out", bytes), format);
    return bytes.toString(UTF_8);
  }
}
