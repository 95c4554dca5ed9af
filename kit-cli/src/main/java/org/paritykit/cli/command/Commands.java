package org.paritykit.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.paritykit.cli.batch.Failure;
import org.paritykit.cli.batch.Heap;
import org.paritykit.cli.batch.Printer;
import org.paritykit.cli.terminal.Channel;
import org.paritykit.cli.terminal.OutputLostException;
import org.paritykit.cli.terminal.Terminal;
import org.paritykit.cli.usage.Arguments;
import org.paritykit.cli.usage.Help;
import org.paritykit.cli.usage.Syntax;
import org.paritykit.cli.usage.UsageException;

/** Finds the command that a call names, and runs it. */
public final class Commands {
  private static final List<String> NAMES =
      List.of(
          "check",
          "lint",
          "compare",
          "reduce",
          "simulate",
          "bes",
          "synthesize",
          "solve",
          "verify",
          "view",
          "convert",
          "info",
          "generate");

  private Commands() {}

  /** Runs one call, and returns its exit code. */
  public static int run(List<String> words, Terminal terminal) {
    Printer printer = new Printer(terminal);
    try {
      try {
        dispatch(words, printer);
        terminal.flush();
      } catch (OutputLostException lost) {
        throw lost;
      } catch (RuntimeException | Error e) {
        Heap.release();
        printer.failure(Failure.of("paritykit", e), List.of());
      }
    } catch (OutputLostException lost) {
      printer.outputLost(lost);
    }
    return printer.finish().number();
  }

  /** Returns the syntax of every command. */
  public static List<Syntax> syntaxes() {
    return NAMES.stream().map(name -> named(name).syntax()).toList();
  }

  public static String version() {
    try (InputStream in = requireNonNull(Commands.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void dispatch(List<String> words, Printer printer) {
    Channel out = printer.terminal().out();
    if (words.isEmpty()) {
      throw new UsageException(
          "no command given", Help.overview(syntaxes(), false).replace("\n", "\n  "));
    }
    refuseUndecoded(words);
    List<String> rest = words.subList(1, words.size());
    switch (words.get(0)) {
      case "-V", "--version" -> out.line("paritykit " + version());
      case "-h", "--help", "help" ->
          out.verbatim(
              rest.isEmpty()
                  ? Help.overview(syntaxes(), out.isColoured())
                  : Help.of(named(rest.get(0)).syntax(), out.isColoured()));
      default -> run(named(words.get(0)), rest, printer);
    }
  }

  private static void run(Command command, List<String> words, Printer printer) {
    Syntax syntax = command.syntax();
    Optional<Arguments> arguments = Arguments.parse(syntax, words);
    if (arguments.isPresent()) {
      Call call = new Call(arguments.get(), printer);
      boolean succeeded = false;
      try {
        command.run(call);
        succeeded = !printer.hasFailed();
      } finally {
        call.files.finish(succeeded);
      }
    } else {
      Channel out = printer.terminal().out();
      out.verbatim(Help.of(syntax, out.isColoured()));
    }
  }

  /** Loads only the command that is asked for. */
  private static Command named(String name) {
    if (name.startsWith("-")) {
      throw new UsageException(
          "a command must come first, not '" + name + "'", "See 'paritykit --help'.");
    }
    return switch (Arguments.choose("command", name, NAMES)) {
      case "check" -> new CheckCommand();
      case "lint" -> new LintCommand();
      case "compare" -> new CompareCommand();
      case "reduce" -> new ReduceCommand();
      case "simulate" -> new SimulateCommand();
      case "bes" -> new BesCommand();
      case "synthesize" -> new SynthesizeCommand();
      case "solve" -> new SolveCommand();
      case "verify" -> new VerifyCommand();
      case "view" -> new ViewCommand();
      case "convert" -> new ConvertCommand();
      case "info" -> new InfoCommand();
      default -> new GenerateCommand();
    };
  }

  /** A formula with a garbled action would be answered, but not the one that was meant. */
  private static void refuseUndecoded(List<String> words) {
    for (String word : words) {
      if (word.indexOf('\uFFFD') >= 0) {
        throw new UsageException(
            "Java could not decode the argument '" + word + "'",
            "Pass it as UTF-8 with LC_ALL=C.UTF-8, or put the formula in a file.");
      }
    }
  }
}
