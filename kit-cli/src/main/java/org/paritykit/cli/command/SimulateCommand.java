package org.paritykit.cli.command;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.paritykit.cli.batch.Subject;
import org.paritykit.cli.batch.Task;
import org.paritykit.cli.files.NamedFiles;
import org.paritykit.cli.files.Target;
import org.paritykit.cli.simulate.Display;
import org.paritykit.cli.simulate.Session;
import org.paritykit.cli.terminal.Channel;
import org.paritykit.cli.terminal.Terminal;
import org.paritykit.cli.usage.Arguments;
import org.paritykit.cli.usage.Option;
import org.paritykit.cli.usage.Syntax;
import org.paritykit.lts.files.ModelOptions;
import org.paritykit.lts.files.Source;
import org.paritykit.lts.walk.Trace;
import org.paritykit.lts.walk.TraceFile;
import org.paritykit.lts.walk.WalkState;
import org.paritykit.model.io.Input;
import org.paritykit.model.run.Settings;

/** {@code paritykit simulate}. */
final class SimulateCommand implements Command {
  private static final Option TRACE =
      Option.valued("--trace", "FILE", "Follow the labels in a file, one a line.");
  private static final Option RANDOM =
      Option.valued("--random", "STEPS", "Take so many random steps, after those of any trace.");
  private static final Option SEED =
      Option.valued("--seed", "N", "The same seed gives the same random steps.");
  private static final Option SAVE =
      Option.valued("--save", "FILE.trace", "Write the run at the end, for --trace to follow.");

  private static final int SEEDS = 1_000_000;

  @Override
  public Syntax syntax() {
    return new Syntax(
        "simulate",
        "MODEL [--trace FILE] [--random STEPS] [--seed N]",
        1,
        1,
        List.of(
            "Step through a model: by hand, along a trace or at random.",
            "The model is an mCRL2 specification, or a state space in an .aut or .fsm file. It is"
                + " explored only where the run goes. Without --trace and --random, each line of the"
                + " input is the number or label of a step, or a command; 'help' lists those."
                + " Exits with 1 if a trace cannot be followed."),
        Options.after(
            List.of(
                TRACE,
                RANDOM,
                SEED,
                SAVE,
                ModelArguments.INIT,
                ModelArguments.SET,
                ModelArguments.HIDE,
                ModelArguments.KEEP,
                ModelArguments.HIDDEN,
                NamedFiles.FORCE)),
        List.of(
            "simulate examples/bank.mcrl2",
            "simulate examples/queue.mcrl2 --random 20 --seed 1 --save run.trace"));
  }

  @Override
  public void run(Call call) {
    Arguments arguments = call.arguments;
    String name = arguments.operands().get(0);
    Input model = call.files.input(name);
    Optional<Input> trace = call.files.input(TRACE);
    ModelOptions options = ModelArguments.of(arguments);
    long randomSteps = arguments.number(RANDOM, 0, Integer.MAX_VALUE, 0);
    long seed =
        arguments.number(
            SEED, Long.MIN_VALUE, Long.MAX_VALUE, new SplittableRandom().nextInt(SEEDS));
    Target saved =
        arguments.has(SAVE)
            ? call.files.outputs().usually(SAVE, 1, List.of(TraceFile.FORMAT))
            : null;
    SplittableRandom random = new SplittableRandom(seed);
    Subject subject = new Subject(model.name(), List.of("model", name));
    Optional<Simulated> opened =
        call.batch.share(
            model.name(),
            List.of(subject),
            settings -> {
              Trace labels =
                  trace.isPresent() ? TraceFile.read(trace.get(), settings) : Trace.of(List.of());
              Set<String> actions = new HashSet<>();
              Source source = ModelArguments.read(model, options, actions, settings);
              options.warnOfUnknown(actions, model.name(), settings);
              WalkState start = WalkState.initial(source, settings);
              Simulated result =
                  new Simulated(start, labels, trace.map(Input::name).orElse(""), settings);
              if (arguments.has(RANDOM)) {
                result.goOnAtRandom(randomSteps, seed, random);
              }
              return result;
            });
    if (opened.isPresent()) {
      Simulated result = opened.get();
      show(call, result, random);
      call.batch.run(List.of(new Task(subject, settings -> result.finish(saved, settings))));
    }
  }

  /** Shows the steps so far, and goes on by hand where that is called for. */
  private static void show(Call call, Simulated result, SplittableRandom random) {
    Terminal terminal = call.printer.terminal();
    Channel out = call.printer.forPeople();
    Display display = new Display(result.simulation, out);
    boolean isScripted = call.arguments.has(TRACE) || call.arguments.has(RANDOM);
    boolean byHand =
        !isScripted || (!call.arguments.has(RANDOM) && terminal.isTyped() && out.isTerminal());
    if (!call.arguments.has(Options.JSON)) {
      result.showRun(display);
    }
    if (byHand) {
      Session session =
          new Session(
              result.simulation,
              display,
              terminal,
              random,
              (trace, file) ->
                  TraceFile.write(
                      trace,
                      call.files.outputs().atOnce(file, TraceFile.FORMAT),
                      Settings.defaults()));
      result.wentOnByHand(session.run(out.isTerminal()));
    }
  }
}
