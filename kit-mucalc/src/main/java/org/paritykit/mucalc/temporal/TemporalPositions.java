package org.paritykit.mucalc.temporal;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.transitions.Model;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.instantiate.DataPositions;
import org.paritykit.mucalc.normal.Origin;
import org.paritykit.mucalc.position.MoreLabelsNeeded;
import org.paritykit.mucalc.position.Positions;

/** The positions of a temporal formula, made as they are asked for. */
public final class TemporalPositions implements Positions {
  private final Positions diamonds;
  private final FairLabels fair;
  private final boolean hasDeclarations;
  private final Settings settings;
  private final String name;

  /** Null if its quantifiers cannot be expanded before more labels are known. */
  private final @Nullable Points points;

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
    this.settings = settings;
    this.name = property.text.name();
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
    fair = new FairLabels(property.fairness, labels, areAll);
    hasDeclarations = !declared.isEmpty();
    if (hasDeclarations) {
      fair.unknownNames(Iterables.concat(declared, List.of("tau")), name, settings)
          .forEach(settings::warn);
    }
    points = pointsOf(property, labels, areAll);
    initial =
        points == null
            ? -1
            : guarded(() -> points().at(points().property.root, true, Letters.NONE));
  }

  private @Nullable Points pointsOf(Property property, List<String> labels, boolean areAll) {
    Property ground = property;
    IntFunction<BitSet> matching;
    if (property.hasData) {
      DataAtoms atoms = new DataAtoms(property, (DataPositions) diamonds, labels, areAll);
      try {
        ground = Grounding.of(property, atoms);
      } catch (MoreLabelsNeeded e) {
        return null;
      }
      matching = atoms.matchingIn(ground.root);
    } else {
      int[] diamondOfAction = diamonds.operands(diamonds.initial());
      checkState(diamondOfAction.length == property.atoms.size(), "an action has no diamond");
      matching = label -> matching(diamondOfAction, label);
    }
    return new Points(
        ground, new Letters(property.doubtfulNames, matching, fair, labels, areAll), settings);
  }

  private BitSet matching(int[] diamondOfAction, int label) {
    BitSet matched = new BitSet();
    for (int action = 0; action < diamondOfAction.length; action++) {
      int[] after = diamonds.after(diamondOfAction[action], label);
      // Asking for the kind refuses a match that cannot be decided.
      matched.set(action, after.length > 0 && diamonds.kind(after[0]) == Kind.AND);
    }
    return matched;
  }

  private Points points() {
    if (points == null) {
      throw new MoreLabelsNeeded();
    }
    return points;
  }

  private Property property() {
    return points().property;
  }

  private <T> T guarded(Supplier<T> work) {
    try {
      return points().stack.run(work);
    } catch (LimitException e) {
      throw e.limit() != Limit.AUTOMATON_SIZE
          ? e
          : property()
              .span(property().root)
              .pastLimit(
                  e.limit(), points().settings, "the automaton of this formula is too large");
    }
  }

  /**
   * Returns whether one automaton checks the whole formula, whose moves would tell a reader
   * nothing.
   */
  public boolean isOneAutomaton() {
    return property().isLinear && property().root.operands().get(0).isLinear();
  }

  /** Returns whether a position only asks if a run has come to a deadlock. */
  public boolean testsForEndOfRun(int position) {
    return points().table.get(position).testsForEndOfRun;
  }

  /** Returns what a move to a position asks of a run, as in "be fair to a", or null. */
  public @Nullable String goalAt(int position) {
    return points().table.get(position).goal;
  }

  /** Returns whether one run can show that the formula holds, or that it fails. */
  public boolean isSettledByOneRun(boolean holds) {
    return RunStory.quantifierOf(property(), holds) != null;
  }

  /**
   * Tells a run that settles the formula by its parts, if the formula is about one run at a time.
   */
  public @Nullable RunStory story(Model model, IntList transitions, int loopStart, boolean holds) {
    return points()
        .stack
        .runDeeply(
            () ->
                Optional.ofNullable(
                    RunStory.of(
                        property(),
                        new RunWord(model, transitions, loopStart, points().letters),
                        holds)))
        .orElse(null);
  }

  public boolean hasFairActions() {
    return !property().fairness.isEmpty();
  }

  public boolean isFair(int label) {
    return fair.numberOf(label) != FairLabels.NOT_FAIR;
  }

  /** Returns a label to which a loop of transitions is unfair, or null if it is fair to all. */
  public @Nullable String neglectedBy(Model model, IntList loop) {
    return fair.neglectedBy(model, loop);
  }

  /** Returns whether a player seeks a run at a position, for an A or E with no other under it. */
  public boolean seeksOneRun(boolean isEven, int position) {
    Seeker seeker = points().singleRuns.get(origin(position));
    return seeker != null && seeker.isEven == isEven;
  }

  /**
   * Returns whether any fair loop will do for the player who seeks a run at such a position, as for
   * {@code EG p}, as long as that player's strategy allows it.
   */
  public boolean asksNothingOfLoop(int position) {
    return Property.isCtl(
        requireNonNull(points().singleRuns.get(origin(position))).formula.operands().get(0));
  }

  @Override
  public int initial() {
    points();
    return initial;
  }

  @Override
  public Kind kind(int position) {
    return points().table.get(position).kind;
  }

  @Override
  public int priority(int position) {
    return points().table.get(position).priority;
  }

  @Override
  public int[] operands(int position) {
    return points().table.get(position).operands;
  }

  @Override
  public int[] after(int position, int label) {
    int letter = points().letters.of(label);
    return steps.computeIfAbsent(
        IntList.of(position, letter),
        key -> guarded(() -> requireNonNull(points().table.get(position).after).apply(letter)));
  }

  @Override
  public int @Nullable [] fewLabels(int position) {
    return null;
  }

  @Override
  public List<Diagnostic> warningsOnLabels() {
    List<Diagnostic> warnings = new ArrayList<>(diamonds.warningsOnLabels());
    if (!hasDeclarations) {
      warnings.addAll(fair.unknownNames(List.of(), name, settings));
    }
    return warnings;
  }

  @Override
  public Origin origin(int position) {
    return points().table.get(position).origin;
  }

  @Override
  public int[] valueLabels() {
    return diamonds.valueLabels();
  }
}
