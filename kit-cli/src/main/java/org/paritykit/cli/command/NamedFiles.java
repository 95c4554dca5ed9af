package org.paritykit.cli.command;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.paritykit.cli.batch.Printer;
import org.paritykit.cli.usage.Arguments;
import org.paritykit.cli.usage.Option;
import org.paritykit.cli.usage.UsageException;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.InputKind;
import org.paritykit.model.io.Output;
import org.paritykit.model.run.InputException;

/**
 * The files that one call names. It refuses, before any work is done, an output that would destroy
 * an input or another output. A command names all its inputs first.
 */
final class NamedFiles {
  static final String STANDARD = "-";

  private static final int MOST_LINKS = 40;

  private final Printer printer;
  private final boolean json;
  private final List<Input> inputs = new ArrayList<>();
  private final Set<Path> outputs = new HashSet<>();
  private boolean inputTaken;
  private boolean outputTaken;

  NamedFiles(Printer printer, boolean json) {
    this.printer = printer;
    this.json = json;
  }

  Input input(String name) {
    if (!name.equals(STANDARD)) {
      Input input = Input.of(path(name));
      inputs.add(input);
      return input;
    }
    if (inputTaken) {
      throw new UsageException("'-' is given twice, but standard input can be read only once", "");
    }
    inputTaken = true;
    inputs.add(Input.of(Path.of("/dev/stdin")));
    return Input.of("<stdin>", printer.terminal().in());
  }

  List<Input> inputs(List<String> names) {
    List<Input> named = new ArrayList<>();
    for (String name : names) {
      named.add(input(name));
    }
    return named;
  }

  Optional<Input> input(Arguments arguments, Option option) {
    return arguments.has(option)
        ? Optional.of(input(arguments.all(option).get(0)))
        : Optional.empty();
  }

  /** Returns the output that an option names, for a call with so many results. */
  Optional<Output> output(Arguments arguments, Option option, String usualFormat, int results) {
    if (!arguments.has(option)) {
      return Optional.empty();
    }
    if (results > 1) {
      throw new UsageException(
          option.name() + " names one file, but this call has " + results + " results",
          "Make one call for each.");
    }
    return Optional.of(output(arguments.all(option).get(0), usualFormat));
  }

  /**
   * Refuses to replace a file of another kind than an option writes. In {@code solve --report
   * *.pg}, the option has taken what was meant as an input.
   */
  static void keepOtherKinds(Arguments arguments, Option option, InputKind written) {
    for (String name : arguments.all(option)) {
      InputKind found = isStandardOutput(name) ? InputKind.UNKNOWN : kindOfExisting(path(name));
      if (found != written && found != InputKind.UNKNOWN) {
        throw new UsageException(
            option.name() + " would overwrite " + name + ", which holds " + found.description(),
            "Put the name of its output after " + option.name() + ", or remove that file first.");
      }
    }
  }

  /** Goes by content alone, and so reads the file under a name without extension. */
  private static InputKind kindOfExisting(Path path) {
    if (!Files.isRegularFile(path)) {
      return InputKind.UNKNOWN;
    }
    try (InputStream content = Files.newInputStream(path)) {
      return InputKind.of(Input.of("output", content));
    } catch (IOException | InputException noInputOfOurs) {
      return InputKind.UNKNOWN;
    }
  }

  private static boolean isStandardOutput(String name) {
    return name.equals(STANDARD) || name.equals("/dev/stdout");
  }

  /** Returns an output; standard output has no extension, and so gets {@code usualFormat}. */
  Output output(String name, String usualFormat) {
    if (isStandardOutput(name)) {
      return standardOutput(usualFormat);
    }
    Path path = path(name);
    Output output = Output.to(path);
    for (Input input : inputs) {
      if (output.overwrites(input)) {
        throw new UsageException(
            "the output " + name + " would overwrite the input " + input.name(),
            "Give the output another name.");
      }
    }
    boolean device = Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
    if (!device && !outputs.add(destination(path))) {
      throw new UsageException(name + " is named for two outputs", "Give each its own name.");
    }
    return output;
  }

  private Output standardOutput(String format) {
    if (outputTaken || json) {
      throw new UsageException(
          "standard output is taken by " + (json ? "--json" : "another '-'"),
          "Name a file for the output.");
    }
    outputTaken = true;
    printer.yieldOutput();
    return Output.to(
        format.isEmpty() ? "<stdout>" : "<stdout>." + format, printer.terminal().rawOut());
  }

  /** Returns the file that writing would make, behind any links, if it can be made. */
  private static Path destination(Path path) {
    String cannot = "the output " + path + " cannot be written: ";
    if (Files.isDirectory(path)) {
      throw new UsageException(cannot + "it is a directory", "Name a file.");
    }
    try {
      Path file = path.toAbsolutePath();
      for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(file); links++) {
        file = file.resolveSibling(Files.readSymbolicLink(file));
      }
      Path folder = requireNonNullElse(file.getParent(), file).toRealPath();
      if (!Files.isWritable(Files.exists(file) ? file : folder)) {
        throw new UsageException(cannot + "permission denied", "");
      }
      return folder.resolve(file.getFileName());
    } catch (IOException noFolder) {
      throw new UsageException(cannot + "no such directory, or no access to it", "");
    }
  }

  private static Path path(String name) {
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
