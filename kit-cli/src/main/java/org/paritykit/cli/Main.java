package org.paritykit.cli;

import java.util.List;
import org.paritykit.cli.batch.ExitCode;
import org.paritykit.cli.batch.Heap;
import org.paritykit.cli.command.Commands;
import org.paritykit.cli.terminal.Terminal;

/** The {@code paritykit} program. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    int code = ExitCode.BUG.number();
    try {
      code = Commands.run(List.of(arguments), Terminal.ofProcess());
    } catch (RuntimeException | Error thrown) {
      if (Heap.lackBehind(thrown) != null) {
        code = ExitCode.EXHAUSTED.number();
        System.err.println("paritykit: out of memory; allow more with JAVA_OPTS=-XmxSIZE");
      } else {
        System.err.println("paritykit: this is a bug in ParityKit; please report these lines:");
        thrown.printStackTrace();
      }
    } finally {
      // Left to itself the JVM would exit with 1, which stands for a failed expectation.
      System.exit(code + Integer.getInteger("paritykit.exitOffset", 0));
    }
  }
}
