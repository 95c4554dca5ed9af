package org.paritykit.bes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.Output;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.TextbookSolver;

/** Short ways to read, solve and write in tests. */
final class Systems {
  private Systems() {}

  static EquationSystem<String> read(Input input) {
    return EquationSystem.read(input, Settings.defaults());
  }

  static Valuation<String> solve(String text) {
    return solve(EquationSystem.parse(text));
  }

  static <V> Valuation<V> solve(EquationSystem<V> system) {
    return system.solve(new TextbookSolver());
  }

  static String written(EquationSystem<?> system, EquationFormat format) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    system.write(Output.to("out", bytes), format, Settings.defaults());
    return bytes.toString(UTF_8);
  }
}
