package org.paritykit.lts.files;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.label.Hiding;
import org.paritykit.lts.label.Labels;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.process.ProcessSpecification;
import org.paritykit.process.StateGraph;

/**
 * What a call changes about a model as it is read.
 *
 * @param init a process in place of the {@code init} of a specification
 * @param constants values in place of the equations of constants of a specification
 * @param hiding the actions to hide
 * @param hiddenLabel how a state space spells the hidden action
 */
public record ModelOptions(
    @Nullable WholeText init,
    Map<String, String> constants,
    @Nullable Hiding hiding,
    @Nullable String hiddenLabel) {
  public static final ModelOptions NONE = new ModelOptions(null, Map.of(), null, null);

  /** Returns these options with the actions of some names hidden, or all others. */
  public ModelOptions withHiding(Set<String> names, boolean keepsNames) {
    return new ModelOptions(init, constants, new Hiding(names, keepsNames), hiddenLabel);
  }

  /** Returns these options with another process for the {@code init}. */
  public ModelOptions withInit(@Nullable WholeText process) {
    return new ModelOptions(process, constants, hiding, hiddenLabel);
  }

  /** Returns these options with other values for constants, in place of any that they have. */
  public ModelOptions withConstants(Map<String, String> values) {
    return new ModelOptions(init, values, hiding, hiddenLabel);
  }

  /** Reads a specification, and warns of names to hide that it does not declare. */
  public StateGraph specification(Input input, Settings settings) {
    Set<String> names = new HashSet<>();
    StateGraph graph = specification(input, names, settings);
    warnOfUnknown(names, input.name(), settings);
    return graph;
  }

  /** Reads a specification, and adds the names of its actions to a set. */
  public StateGraph specification(Input input, Set<String> names, Settings settings) {
    WholeText text = WholeText.read(input, settings, Format.SPECIFICATION);
    StateGraph graph =
        ProcessSpecification.of(text, init, constants, hiding, settings).stateGraph(settings);
    names.addAll(graph.discovery().actionNames());
    return graph;
  }

  /** Reads a state space, and warns of names to hide that none of its labels has. */
  public Lts stateSpace(Input input, Settings settings) {
    Set<String> names = new HashSet<>();
    Lts model = stateSpace(input, names, settings).stateSpace(settings);
    warnOfUnknown(names, input.name(), settings);
    return model;
  }

  /** Reads a state space. If actions are to be hidden, it adds the names of its own to a set. */
  public Source stateSpace(Input input, Set<String> names, Settings settings) {
    if (init != null || !constants.isEmpty()) {
      throw new InputException(
          Location.of(input.name()),
          (init != null ? "--init names a process" : "--set names a constant")
              + ", but this is no specification",
          "Leave it out, or name the specification that the model came from.");
    }
    Lts read = Lts.read(input, settings);
    // Of two models that are compared, only one may be CADP's.
    boolean keepsTau =
        read.labels().contains("tau") && !read.labels().contains(String.valueOf(hiddenLabel));
    Lts model = hiddenLabel == null || keepsTau ? read : read.withHidden(hiddenLabel);
    if (hiding != null) {
      names.addAll(Labels.namesIn(model.labels()));
    }
    return new Source(model, hiding, input.name());
  }

  /** Warns of the names to hide that are not among those of the models. */
  public void warnOfUnknown(Set<String> names, String models, Settings settings) {
    if (hiding != null) {
      hiding.warnOfUnknown(names, models, settings);
    }
  }
}
