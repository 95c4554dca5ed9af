package consumer.synthesis;

import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import org.paritykit.algorithms.Solvers;
import org.paritykit.model.io.Output;
import org.paritykit.synthesis.ReactiveSpecification;
import org.paritykit.synthesis.SynthesisResult;
import org.paritykit.synthesis.Synthesizer;

public final class Main {
  public static void main(String[] arguments) {
    SynthesisResult result =
        Synthesizer.using(Solvers.auto())
            .synthesize(ReactiveSpecification.ltl("G (ping <-> pong)", List.of("ping"), null));
    result.report("echo").write(Output.to("page", OutputStream.nullOutputStream()));
    System.out.println(result.controller().start().step(Set.of("ping")).outputs());
  }
}
