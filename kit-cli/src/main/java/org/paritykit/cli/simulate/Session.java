package org.paritykit.cli.simulate;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.paritykit.cli.terminal.Style;
import org.paritykit.cli.terminal.Terminal;
import org.paritykit.cli.usage.Arguments;
import org.paritykit.cli.usage.UsageException;
import org.paritykit.lts.walk.StepsByLabel;
import org.paritykit.lts.walk.Trace;
import org.paritykit.lts.walk.TraceFile;
import org.paritykit.lts.walk.WalkStep;
import org.paritykit.model.io.OutputException;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.io.text.Spelling;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;

/**
 * Does what each line of the input says. A person at a terminal is told of a mistake and goes on,
 * while a script ends at its first.
 */
public final class Session {
  private static final List<String> COMMANDS =
      List.of("undo", "redo", "reset", "random", "steps", "state", "run", "save", "help", "quit");

  private static final String HELP =
      """
      NUMBER or LABEL   Take that step. Tab completes a label
      undo [N]          Take back the last step, or the last N
      redo [N]          Take such steps again
      reset             Go back to the start
      random [N]        Take a random step, or N
      steps [TEXT]      List the possible steps, or those with that text
      state             Show the state, and what each component is ready for
      run               Show the steps so far
      save FILE.trace   Write them to a file
      quit              End; so does Ctrl-D
      If a label is spelt like a command, type the command with a colon, as in :undo""";

  private final Simulation simulation;
  private final Display display;
  private final Terminal terminal;
  private final boolean isTyped;
  private final SplittableRandom random;
  private final BiConsumer<Trace, String> saver;

  private int lineNumber;
  private boolean hasEnded;
  private Trace.@Nullable Step impossible;

  /**
   * Prepares a session.
   *
   * @param saver writes a trace to the file of some name
   */
  public Session(
      Simulation simulation,
      Display display,
      Terminal terminal,
      SplittableRandom random,
      BiConsumer<Trace, String> saver) {
    this.simulation = simulation;
    this.display = display;
    this.terminal = terminal;
    this.isTyped = terminal.isTyped();
    this.random = random;
    this.saver = saver;
  }

  /**
   * Reads the input to its end. Returns the step at which a script has stuck, if it has.
   *
   * @param isWatched whether the display is on the terminal
   */
  public Trace.@Nullable Step run(boolean isWatched) {
    Prompt editing = isTyped && isWatched ? EditingPrompt.open(this::completions) : null;
    try (Prompt prompt = editing != null ? editing : new PlainPrompt(terminal.in())) {
      attempt(display::situation);
      if (isTyped) {
        display.line("Type a number or a label, 'undo', 'help' or 'quit'.");
      }
      while (!hasEnded) {
        terminal.flush();
        String line = prompt.read();
        lineNumber++;
        if (line == null) {
          break;
        }
        attempt(() -> obey(line.strip()));
      }
    }
    return impossible;
  }

  private void attempt(Runnable work) {
    try {
      work.run();
    } catch (InputException | LimitException | OutputException | UsageException fault) {
      if (!isTyped) {
        throw fault;
      }
      terminal.flush();
      String advice =
          fault instanceof UsageException usage && !usage.advice().isEmpty()
              ? "\n  " + usage.advice()
              : "";
      terminal.tell("", Style.BAD, "", fault.getMessage() + advice);
    }
  }

  private void obey(String line) {
    if (line.isEmpty() || line.startsWith("%")) {
      return;
    }
    if (!isTyped) {
      display.line(Prompt.SIGN + line);
    }
    String[] words = line.replaceFirst("^:", "").split("\\s+", 2);
    boolean isCommand = COMMANDS.contains(words[0]);
    if (line.matches("[0-9]{1,9}")) {
      takeNumber(Integer.parseInt(line));
    } else if (isCommand && (line.startsWith(":") || !possibleLabels().contains(line))) {
      command(words[0], words.length == 1 ? "" : words[1]);
    } else {
      takeLabel(TraceFile.parse(WholeText.of("<stdin>", line)).steps().get(0).label());
    }
  }

  private void takeNumber(int number) {
    List<WalkStep> enabled = simulation.enabled();
    if (number >= 1 && number <= enabled.size()) {
      simulation.take(enabled.get(number - 1));
      showFrom(simulation.length() - 1);
    } else {
      refuse(Integer.toString(number), "There is no step " + number + " here.");
    }
  }

  private void takeLabel(String label) {
    List<WalkStep> matching = StepsByLabel.among(simulation.enabled(), label);
    if (isTyped && matching.size() > 1) {
      display.line("Several steps have that label. Type the number of one.");
      display.enabled(matching.get(0).label());
    } else if (!matching.isEmpty()) {
      simulation.take(matching.get(0));
      showFrom(simulation.length() - 1);
    } else if (!isTyped && simulation.switchToRunWith(label)) {
      display.line("Only another run with the same labels can go on with that:");
      showFrom(0);
    } else {
      String hint = Spelling.hint(label, completions());
      refuse(
          label,
          (Characters.quote(label) + " is neither possible here nor a command. " + hint).strip());
    }
  }

  private void refuse(String step, String reason) {
    if (isTyped) {
      display.line(reason);
    } else {
      impossible = new Trace.Step(step, Trace.ANY, lineNumber);
      hasEnded = true;
    }
  }

  private void command(String name, String argument) {
    int length = simulation.length();
    switch (name) {
      case "undo" -> goBack(count(name, argument));
      case "reset" -> goBack(length);
      case "redo" -> {
        for (long left = count(name, argument); left > 0 && simulation.redo(); ) {
          left--;
        }
        showFromOr(length, "There is no step to redo.");
      }
      case "random" -> {
        simulation.takeRandom(count(name, argument), random);
        showFrom(length);
      }
      case "steps" -> display.enabled(argument);
      case "state" -> display.state(true);
      case "run" -> {
        display.run();
        display.line("The run has " + length + (length == 1 ? " step." : " steps."));
      }
      case "save" -> {
        if (argument.isEmpty() || argument.equals("-")) {
          throw new UsageException("save needs the name of a file", "For example: save run.trace");
        }
        saver.accept(simulation.trace(), argument);
        display.line("Saved as " + argument + ".");
      }
      case "help" -> HELP.lines().forEach(display::line);
      default -> hasEnded = true;
    }
  }

  private static long count(String command, String argument) {
    return argument.isEmpty() ? 1 : Arguments.number(command, argument, 1, Integer.MAX_VALUE);
  }

  private void goBack(long steps) {
    for (long left = steps; left > 0 && simulation.undo(); ) {
      left--;
    }
    int length = simulation.length();
    display.line(length == 0 ? "Back at the start." : "Back after step " + length + ".");
    display.situation();
  }

  private void showFromOr(int first, String otherwise) {
    if (first < simulation.length()) {
      showFrom(first);
    } else {
      display.line(otherwise);
    }
  }

  private void showFrom(int first) {
    display.stepsFrom(first);
    display.situation();
  }

  private List<String> completions() {
    List<String> all = new ArrayList<>(possibleLabels());
    all.removeIf(label -> !Characters.harmless(label).equals(label));
    all.addAll(COMMANDS);
    return all;
  }

  /** In a state with a fault there are none, and one can still undo. */
  private Set<String> possibleLabels() {
    try {
      return new LinkedHashSet<>(Lists.transform(simulation.enabled(), WalkStep::label));
    } catch (InputException | LimitException toldAlready) {
      return Set.of();
    }
  }
}
