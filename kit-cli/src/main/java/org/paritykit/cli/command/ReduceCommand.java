package org.paritykit.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.paritykit.cli.batch.Answer;
import org.paritykit.cli.batch.Subject;
import org.paritykit.cli.batch.Task;
import org.paritykit.cli.files.NamedFiles;
import org.paritykit.cli.files.Target;
import org.paritykit.cli.terminal.Channel;
import org.paritykit.cli.usage.Arguments;
import org.paritykit.cli.usage.Option;
import org.paritykit.cli.usage.Syntax;
import org.paritykit.cli.usage.UsageException;
import org.paritykit.lts.Equivalence;
import org.paritykit.lts.files.ModelFiles;
import org.paritykit.lts.files.ModelOptions;
import org.paritykit.lts.files.Source;
import org.paritykit.model.io.Input;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.mucalc.lts.LtsFormat;

/** {@code paritykit reduce}. */
final class ReduceCommand implements Command {
  private static final List<Equivalence> REDUCING =
      List.copyOf(EnumSet.complementOf(EnumSet.of(Equivalence.SIM, Equivalence.READY_SIM)));

  private static final Option EQUIVALENCE =
      Option.valued("--equivalence", "NAME", "What has to stay the same.")
          .among(Comparing.namesOf(REDUCING));
  private static final Option VERIFY =
      Option.flag("--verify", "Have the independent verifier check that the result is equivalent.");

  @Override
  public Syntax syntax() {
    return new Syntax(
        "reduce",
        "MODEL OUT --equivalence NAME",
        2,
        2,
        List.of(
            "Write the smallest model with the same behaviour.",
            "The model is an mCRL2 specification, or a state space in an .aut or .fsm file. The extension of OUT names the format: .aut, .fsm or .dot."),
        Options.after(
            List.of(
                EQUIVALENCE,
                ModelArguments.INIT,
                ModelArguments.SET,
                ModelArguments.HIDE,
                ModelArguments.KEEP,
                ModelArguments.HIDDEN,
                Written.FORMAT,
                NamedFiles.FORCE,
                VERIFY)),
        List.of("reduce examples/relay.mcrl2 small.aut --hide pass --equivalence branching-bisim"));
  }

  @Override
  public void run(Call call) {
    if (!call.arguments.has(EQUIVALENCE)) {
      throw new UsageException(
          "reduce needs --equivalence NAME",
          "Choose from " + String.join(", ", Comparing.namesOf(REDUCING)) + ".");
    }
    Equivalence equivalence =
        Arguments.choose("equivalence", call.arguments.all(EQUIVALENCE).get(0), REDUCING);
    List<String> names = call.arguments.operands();
    Input input = call.files.input(names.get(0));
    ModelOptions options = ModelArguments.of(call.arguments);
    Target target = Written.to(names.get(1), call, new ModelFiles(options)).target();
    Reducing work = new Reducing(input, options, equivalence, call.arguments.has(VERIFY), target);
    call.batch.run(List.of(new Task(Subject.file(names.get(0)), work)));
  }

  /** A lambda with as many variables would have the JVM generate a class at each start. */
  private record Reducing(
      Input input, ModelOptions options, Equivalence equivalence, boolean verifies, Target target)
      implements Function<Settings, Answer> {
    @Override
    public Answer apply(Settings settings) {
      Stopwatch watch = new Stopwatch();
      Set<String> actions = new HashSet<>();
      Source model = ModelArguments.read(input, options, actions, settings);
      options.warnOfUnknown(actions, input.name(), settings);
      long read = watch.lap();
      Lts least = equivalence.reduce(model, verifies, settings);
      long solve = watch.lap();
      least.write(target.output(), LtsFormat.of(target.format()), settings);
      return new Reduced(
          target.output().name(),
          least.stateCount(),
          least.transitionCount(),
          verifies,
          read,
          solve);
    }
  }

  private record Reduced(
      String output, int states, int transitions, boolean isVerified, long read, long solve)
      implements Answer {
    @Override
    public void print(Channel out) {
      out.line(
          (states + (states == 1 ? " state, " : " states, "))
              + (transitions + (transitions == 1 ? " transition" : " transitions")));
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      json.writeStringField("output", output);
      json.writeNumberField("states", states);
      json.writeNumberField("transitions", transitions);
      if (isVerified) {
        json.writeBooleanField("verified", true);
      }
      Stopwatch.writeSeconds(json, read, solve);
    }
  }
}
