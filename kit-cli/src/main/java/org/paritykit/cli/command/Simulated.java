package org.paritykit.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.paritykit.cli.batch.Answer;
import org.paritykit.cli.batch.ExitCode;
import org.paritykit.cli.files.Target;
import org.paritykit.cli.simulate.Display;
import org.paritykit.cli.simulate.Simulation;
import org.paritykit.cli.terminal.Channel;
import org.paritykit.lts.walk.OtherRuns;
import org.paritykit.lts.walk.Replay;
import org.paritykit.lts.walk.Run;
import org.paritykit.lts.walk.Trace;
import org.paritykit.lts.walk.TraceFile;
import org.paritykit.lts.walk.WalkState;
import org.paritykit.lts.walk.WalkStep;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;

/** The run of one call of {@code simulate}, and whether it has followed all that it was given. */
final class Simulated implements Answer {
  final Simulation simulation;

  /** The step that could not be taken, and the input that has it. */
  private Trace.@Nullable Step impossible;

  private String input;

  /** What other runs that fit the trace can do next. */
  private final Set<String> possibleElsewhere = new LinkedHashSet<>();

  private final Set<String> possible = new LinkedHashSet<>();
  private OptionalLong seed = OptionalLong.empty();
  private boolean wasByHand;

  /** Follows a trace as far as it goes. */
  Simulated(WalkState start, Trace trace, String traceName, Settings settings) {
    Replay replay = Replay.of(start, trace, settings);
    simulation = new Simulation(replay.run(), settings);
    input = traceName;
    if (replay.isComplete()) {
      possibleElsewhere.addAll(OtherRuns.nextLabels(replay.run(), trace, settings));
    } else {
      impossible = trace.steps().get(replay.run().steps().size());
      possibleElsewhere.addAll(replay.possible());
    }
  }

  void goOnAtRandom(long steps, long from, SplittableRandom random) {
    if (impossible == null) {
      seed = OptionalLong.of(from);
      possibleElsewhere.clear();
      simulation.takeRandom(steps, random);
    }
  }

  void showRun(Display display) {
    if (seed.isPresent()) {
      display.line("A random run, with --seed " + seed.getAsLong() + ":");
    }
    display.run();
    showWhereItSticks(display);
  }

  private void showWhereItSticks(Display display) {
    if (impossible != null) {
      display.line(complaint());
    }
  }

  /** Takes the step at which the input has stuck, if it has. */
  void wentOnByHand(Trace.@Nullable Step stuck) {
    wasByHand = true;
    possibleElsewhere.clear();
    if (stuck != null) {
      impossible = stuck;
      input = "<stdin>";
    }
  }

  /** Works out what can come next, and writes the run. */
  Simulated finish(@Nullable Target saved, Settings settings) {
    try {
      possible.addAll(Lists.transform(simulation.enabled(), WalkStep::label));
    } catch (InputException fault) {
      if (seed.isPresent()) {
        Diagnostic why = fault.diagnostic();
        String run = " of the run with --seed " + seed.getAsLong();
        throw new InputException(why.location(), why.message() + run, why.advice());
      }
      // A person who has seen it may still leave, and keep the run that leads there.
      if (!wasByHand) {
        throw fault;
      }
    }
    possibleElsewhere.removeAll(possible);
    if (saved != null) {
      TraceFile.write(Trace.of(simulation.run(), settings), saved.output(), settings);
    }
    return this;
  }

  @Override
  public void print(Channel out) {
    Display display = new Display(simulation, out);
    if (wasByHand) {
      showWhereItSticks(display);
      return;
    }
    display.state(impossible != null || possible.isEmpty());
    display.enabled("");
    display.elsewhere(possibleElsewhere);
  }

  @Override
  public void writeFields(JsonGenerator json) throws IOException {
    Run run = simulation.run();
    writeLabels(json, "steps", run.labels());
    writeLabels(json, "enabled", Iterables.concat(possible, possibleElsewhere));
    json.writeStringField("state", run.end().toString());
    if (run.loopStart().isPresent()) {
      json.writeNumberField("loopStart", run.loopStart().getAsInt());
    }
    if (seed.isPresent()) {
      json.writeNumberField("seed", seed.getAsLong());
    }
    if (impossible != null) {
      json.writeStringField("stuckAt", impossible.label());
    }
  }

  private static void writeLabels(JsonGenerator json, String name, Iterable<String> labels)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (String label : labels) {
      json.writeString(label);
    }
    json.writeEndArray();
  }

  @Override
  public ExitCode exitCode() {
    return impossible == null ? ExitCode.ANSWERED : ExitCode.UNEXPECTED;
  }

  @Override
  public String complaint() {
    return impossible == null
        ? ""
        : (input
                + ":"
                + impossible.line()
                + ": the trace sticks at "
                + Characters.quote(impossible.label()))
            + ", which is not possible there";
  }
}
