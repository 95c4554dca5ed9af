package org.paritykit.cli;

import java.util.List;
import org.paritykit.cli.command.Commands;
import org.paritykit.cli.terminal.Terminal;

/** The {@code paritykit} program. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(Commands.run(List.of(arguments), Terminal.ofProcess()));
  }
}
