package org.paritykit.cli.command;

import java.util.LinkedHashMap;
import java.util.Map;
import org.paritykit.cli.usage.Arguments;
import org.paritykit.cli.usage.Option;
import org.paritykit.cli.usage.UsageException;
import org.paritykit.model.frontend.FileHandler;

/** The option that sets the parameters of a TLSF file. */
final class TlsfParameters {
  static final Option OPTION =
      Option.valued("--parameter", "NAME=N", "Set a parameter of a TLSF file; may be repeated.")
          .repeated();

  private TlsfParameters() {}

  static Map<String, Integer> of(Arguments arguments) {
    Map<String, Integer> values = new LinkedHashMap<>();
    for (String assignment : arguments.all(OPTION)) {
      int equals = assignment.indexOf('=');
      if (equals < 0) {
        throw new UsageException(
            "--parameter needs NAME=N, not '" + assignment + "'", "For example: --parameter n=4");
      }
      String name = assignment.substring(0, equals);
      values.put(
          name,
          (int)
              Arguments.number(
                  "the parameter '" + name + "'",
                  assignment.substring(equals + 1),
                  Integer.MIN_VALUE,
                  Integer.MAX_VALUE));
    }
    return values;
  }

  /**
   * Returns a handler that reads with the parameters of a call, and refuses one that takes none.
   */
  static FileHandler appliedTo(FileHandler handler, Arguments arguments) {
    FileHandler with = arguments.has(OPTION) ? handler.withParameters(of(arguments)) : handler;
    if (with == null) {
      throw new UsageException(
          "--parameter is not for " + handler.reads().get(0).holds(), "Leave it out.");
    }
    return with;
  }
}
