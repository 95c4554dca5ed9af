package org.paritykit.view.files;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.files.ModelOptions;
import org.paritykit.lts.files.Source;
import org.paritykit.lts.label.Hiding;
import org.paritykit.lts.label.Labels;
import org.paritykit.lts.walk.WalkState;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.process.StateGraph;

/**
 * A model as its file was at one time. Whoever explores a specification takes a copy of its own, so
 * that no step waits for a check, and all that a check has found is freed when it ends.
 */
public final class ReadModel {
  /** Equal for two models if their file has not changed in between. */
  public final Object stamp;

  /** The text of a specification; null for a state space. */
  public final @Nullable WholeText text;

  public final WalkState initial;

  /** The names of the actions that the options leave visible. */
  public final Set<String> actions = new TreeSet<>();

  public final List<Diagnostic> warnings = new CopyOnWriteArrayList<>();

  private final ModelOptions options;
  private final Set<String> hidden = new HashSet<>();
  private final @Nullable Lts stateSpace;

  /** Takes the text of a specification, or null to read a state space from the input. */
  public ReadModel(
      Input input, Object stamp, @Nullable WholeText text, ModelOptions options, Settings job) {
    this.stamp = stamp;
    this.text = text;
    this.options = options;
    Settings settings = job.withWarnings(warnings::add);
    if (text == null) {
      stateSpace = options.stateSpace(input, settings);
      initial = WalkState.initial(stateSpace);
      actions.addAll(Labels.namesIn(stateSpace.labels()));
      actions.remove(stateSpace.rows().hiddenLabel);
    } else {
      stateSpace = null;
      StateGraph graph = options.specification(inputOf(text), actions, settings);
      options.warnOfUnknown(actions, text.name(), settings);
      initial = WalkState.of(graph.state(0));
      Hiding hiding = options.hiding();
      if (hiding != null) {
        actions.stream().filter(hiding).forEach(hidden::add);
        actions.removeAll(hidden);
      }
    }
  }

  /** Returns the model, with nothing explored if it is a specification. */
  public Source copy(Settings settings) {
    return stateSpace == null
        ? specification(options, settings)
        : new Source(stateSpace, "the model");
  }

  /** Returns the same with more actions hidden. */
  public Source copyHiding(Set<String> names, Settings settings) {
    if (stateSpace != null) {
      return new Source(stateSpace.hide(names, settings), "the model");
    }
    Set<String> all = new HashSet<>(hidden);
    all.addAll(names);
    return specification(options.withHiding(all, false), settings);
  }

  /** Returns the specification with another process for its {@code init}. */
  public Source copyOf(WholeText process, Settings settings) {
    if (text == null) {
      throw new InputException(
          Location.of(process.name()),
          "this property compares two processes, but the model is no specification",
          "Name the specification that defines them.");
    }
    return specification(options.withInit(process), settings);
  }

  private Source specification(ModelOptions changes, Settings settings) {
    Input input = inputOf(requireNonNull(text));
    return new Source(changes.specification(input, new HashSet<>(), settings), input.name());
  }

  private static Input inputOf(WholeText text) {
    return Input.ofText(text.name(), text.string());
  }
}
