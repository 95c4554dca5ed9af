package org.paritykit.cli.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.paritykit.cli.batch.Printer;
import org.paritykit.cli.usage.Arguments;
import org.paritykit.cli.usage.Option;
import org.paritykit.cli.usage.UsageException;
import org.paritykit.model.io.Input;

/** The files that one call names. A command names all its inputs before its outputs. */
public final class NamedFiles {
  public static final String STANDARD = "-";
  public static final Option FORCE =
      Option.flag("--force", "Replace an output's file whatever it holds, unless it is an input.");

  private final Arguments arguments;
  private final Printer printer;
  private final List<Input> inputs = new ArrayList<>();
  private boolean inputTaken;
  private @Nullable Outputs outputs;

  public NamedFiles(Arguments arguments, Printer printer) {
    this.arguments = arguments;
    this.printer = printer;
  }

  public Input input(String name) {
    if (!name.equals(STANDARD)) {
      return input(path(name));
    }
    if (inputTaken) {
      throw new UsageException("'-' is given twice, but standard input can be read only once", "");
    }
    inputTaken = true;
    inputs.add(Input.of(Path.of("/dev/stdin")));
    return Input.of("<stdin>", printer.terminal().in());
  }

  public Input input(Path path) {
    Input input = Input.of(path);
    inputs.add(input);
    return input;
  }

  public List<Input> inputs(List<String> names) {
    List<Input> named = new ArrayList<>();
    for (String name : names) {
      named.add(input(name));
    }
    return named;
  }

  public Optional<Input> input(Option option) {
    return arguments.has(option)
        ? Optional.of(input(arguments.all(option).get(0)))
        : Optional.empty();
  }

  /** Returns what writes the call's outputs. */
  public Outputs outputs() {
    if (outputs == null) {
      outputs = new Outputs(arguments, printer, inputs);
    }
    return outputs;
  }

  /** Ends the call: all its files appear, or none does. */
  public void finish(boolean succeeded) {
    if (outputs != null) {
      outputs.finish(succeeded);
    }
  }

  public static Path path(String name) {
    if (name.isEmpty()) {
      throw new UsageException("a file name is empty", "");
    }
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new UsageException("'" + name + "' cannot be a file name: " + e.getReason(), "");
    }
  }
}
