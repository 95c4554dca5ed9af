package org.paritykit.lts.label;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.io.text.Spelling;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;

/**
 * Takes actions out of labels by their names, as mCRL2's {@code hide} does. Hiding {@code a} turns
 * {@code a(1)|b} into {@code b}, and both {@code a(1)} and CADP's {@code a !1} into the hidden
 * label. It takes one label at a time, so it also serves a model that is still being explored.
 */
public final class Hiding implements Predicate<String> {
  private final Set<String> names;
  private final boolean keepsNames;

  /** Hides the actions of some names, or all others. */
  public Hiding(Set<String> names, boolean keepsNames) {
    this.names = Set.copyOf(names);
    this.keepsNames = keepsNames;
  }

  /**
   * Returns what is left of a label. One that loses no action keeps its spelling.
   *
   * @param hidden the label of a step that has no action left
   */
  public String apply(String label, String hidden) {
    String untimed = Labels.withoutTime(label);
    List<String> actions = Labels.parts(untimed);
    List<String> visible = new ArrayList<>();
    for (String action : actions) {
      if (!test(Labels.nameOf(action))) {
        visible.add(action.strip());
      }
    }
    if (visible.size() == actions.size()) {
      return label;
    }
    String time = label.substring(untimed.length());
    return (visible.isEmpty() ? hidden : String.join("|", visible)) + time;
  }

  /** Tells whether the actions of a name are hidden. */
  @Override
  public boolean test(String name) {
    return names.contains(name) != keepsNames;
  }

  /** Warns of each of its names that is none of those that the model has, and may be misspelt. */
  public void warnOfUnknown(Set<String> known, String model, Settings settings) {
    for (String name : new TreeSet<>(names)) {
      if (!known.contains(name)) {

        settings.warn(
            new Diagnostic(
                Location.of(model),
                "no label has an action named " + Characters.quote(name),
                adviceOn(name, known, settings)));
      }
    }
  }

  /** Returns advice on the name of an action that is not among the known ones. */
  public static String adviceOn(String name, Set<String> known, Settings settings) {
    String nearest = Spelling.nearest(new TreeSet<>(known), name, settings);
    return (nearest.isEmpty() ? "" : "The nearest names are: " + nearest + ". ")
        + "Give the name alone, without arguments, as the labels spell it.";
  }
}
