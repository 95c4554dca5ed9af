package org.paritykit.mucalc.temporal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.transitions.Model;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.normal.Origin;
import org.paritykit.mucalc.position.Positions;

/** The positions of a temporal formula, made as they are asked for. */
public final class TemporalPositions implements Positions {
  private final Property property;
  private final Positions diamonds;
  private final Points points;

  private final int initial;
  private final Set<Diagnostic> warningsOnNames = new LinkedHashSet<>();
  private final Map<IntList, int[]> steps = new HashMap<>();

  /**
   * Prepares a formula for the labels of a model.
   *
   * @param diamonds the positions of its {@link Property#actions}
   * @param areAll whether no more labels will come
   * @param declared the names of the model's actions, as far as the labels do not show them
   */
  public TemporalPositions(
      Property property,
      Positions diamonds,
      List<String> labels,
      boolean areAll,
      List<String> declared,
      Settings settings) {
    this.property = property;
    this.diamonds = diamonds;
    for (Diagnostic warning : property.warnings) {
      settings.warn(warning);
    }
    for (String name : Iterables.concat(declared, labels)) {
      Diagnostic warning = property.doubtfulNames.check(name);
      if (warning != null && warningsOnNames.add(warning)) {
        settings.warn(warning);
      }
    }
    points = new Points(property, new Letters(property, diamonds, labels, areAll), settings);

    initial = guarded(() -> points.at(property.root, true, Letters.NONE));
  }

  private <T> T guarded(Supplier<T> work) {
    try {
      return points.stack.run(work);
    } catch (LimitException e) {
      throw e.limit() != Limit.AUTOMATON_SIZE
          ? e
          : property
              .span(property.root)
              .pastLimit(e.limit(), points.settings, "the automaton of this formula is too large");
    }
  }

  /**
   * Returns whether one automaton checks the whole formula, whose moves would tell a reader
   * nothing.
   */
  public boolean isOneAutomaton() {
    return property.isLinear && property.root.operands().get(0).isLinear();
  }

  /** Returns whether a position only asks if a run has come to a deadlock. */
  public boolean testsForEndOfRun(int position) {
    return points.table.get(position).testsForEndOfRun;
  }

  /** Returns whether one run can show that the formula holds, or that it fails. */
  public boolean isSettledByOneRun(boolean holds) {
    return RunStory.quantifierOf(property, holds) != null;
  }

  /**
   * Tells a run that settles the formula by its parts, if the formula is about one run at a time.
   */
  public @Nullable RunStory story(Model model, IntList transitions, int loopStart, boolean holds) {
    return points
        .stack
        .runDeeply(
            () ->
                Optional.ofNullable(
                    RunStory.of(
                        property,
                        new RunWord(model, transitions, loopStart, points.letters),
                        holds)))
        .orElse(null);
  }

  @Override
  public int initial() {
    return initial;
  }

  @Override
  public Kind kind(int position) {
    return points.table.get(position).kind;
  }

  @Override
  public int priority(int position) {
    return points.table.get(position).priority;
  }

  @Override
  public int[] operands(int position) {
    return points.table.get(position).operands;
  }

  @Override
  public int[] after(int position, int label) {
    int letter = points.letters.of(label);
    return steps.computeIfAbsent(
        IntList.of(position, letter),
        key -> guarded(() -> requireNonNull(points.table.get(position).after).apply(letter)));
  }

  @Override
  public int @Nullable [] fewLabels(int position) {
    return null;
  }

  @Override
  public List<Diagnostic> warningsOnLabels() {
    return diamonds.warningsOnLabels();
  }

  @Override
  public Origin origin(int position) {
    return points.table.get(position).origin;
  }

  @Override
  public int[] valueLabels() {
    return diamonds.valueLabels();
  }
}
