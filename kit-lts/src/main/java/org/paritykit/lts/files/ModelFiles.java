package org.paritykit.lts.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paritykit.lts.read.ModelReader;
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
    return describe(Lts.read(input, settings), settings);
  }

  /** Returns the facts that {@code info} prints of a model. */
  public static Map<String, Object> describe(Lts model, Settings settings) {
    LtsSummary summary = model.summary(settings);
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("states", model.declaredStateCount());
    facts.put("transitions", model.transitionCount());
    facts.put("initialState", model.id(model.initialState()));
    facts.put("reachableStates", summary.reachableStateCount());
    facts.put("deadlocks", summary.deadlockCount());
    facts.put("labels", summary.labelCounts().size());
    facts.put("labelCounts", summary.labelCounts());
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
      Lts.read(input, settings).write(output, LtsFormat.of(format), settings);
    } else if (format == Format.AUT) {
      AutWriter.writeFromZero(ModelReader.read(input, settings), output, settings);
    } else {
      throw new InputException(
          Location.of(output.name()),
          "a model is renumbered only for an .aut file",
          "Leave out --renumber.");
    }
  }
}
