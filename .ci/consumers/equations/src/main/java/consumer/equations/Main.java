package consumer.equations;

import java.io.OutputStream;
import org.paritykit.algorithms.Solvers;
import org.paritykit.bes.EquationSystem;
import org.paritykit.bes.Valuation;
import org.paritykit.model.io.Output;

public final class Main {
  public static void main(String[] arguments) {
    Valuation<String> values =
        EquationSystem.parse("pbes nu X = Y; mu Y = X || Y; init X;").solve(Solvers.auto());
    // The page's scripts are resources, which modules hide from each other.
    values.report("system").write(Output.to("page", OutputStream.nullOutputStream()));
    System.out.println(values.value());
  }
}
