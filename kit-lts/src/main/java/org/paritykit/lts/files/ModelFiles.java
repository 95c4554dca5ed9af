package org.paritykit.lts.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paritykit.lts.write.AutWriter;
import org.paritykit.model.frontend.FileHandler;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.Output;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.mucalc.lts.LtsFormat;
import org.paritykit.mucalc.lts.LtsSummary;

/** Transition systems. */
public final class ModelFiles implements FileHandler {
  private final ModelOptions options;

  public ModelFiles(ModelOptions options) {
    this.options = options;
  }

  @Override
  public String kind() {
    return "model";
  }

  @Override
  public List<Format> reads() {
    return List.of(Format.AUT, Format.FSM);
  }

  @Override
  public Map<String, Object> describe(Input input, Settings settings) {
    Lts model = options.stateSpace(input, settings);
    LtsSummary summary = model.summary(settings);
    return facts(
        model.declaredStateCount(),
        model.transitionCount(),
        model.id(model.initialState()),
        summary.reachableStateCount(),
        summary.deadlockCount(),
        summary.labelCounts());
  }

  /** Returns what describes a transition system, by the names of the fields. */
  public static Map<String, Object> facts(
      Number states,
      Number transitions,
      long initialState,
      Number reachableStates,
      Number deadlocks,
      Map<String, ? extends Number> labelCounts) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("states", states);
    facts.put("transitions", transitions);
    facts.put("initialState", initialState);
    facts.put("reachableStates", reachableStates);
    facts.put("deadlocks", deadlocks);
    facts.put("labels", labelCounts.size());
    facts.put("labelCounts", labelCounts);
    return facts;
  }

  @Override
  public List<Format> writes() {
    return LtsFormat.formats();
  }

  @Override
  public Set<Flag> flags() {
    return Set.of(Flag.RENUMBER);
  }

  @Override
  public void convert(
      Input input, Output output, Format format, Set<Flag> flags, Settings settings) {
    if (!flags.contains(Flag.RENUMBER)) {
      options.stateSpace(input, settings).write(output, LtsFormat.of(format), settings);
    } else if (format == Format.AUT) {
      AutWriter.writeFromZero(options.stateSpace(input, settings).rows(), output, settings);
    } else {
      throw new InputException(
          Location.of(output.name()),
          "a model is renumbered only for an .aut file",
          "Leave out --renumber.");
    }
  }
}
