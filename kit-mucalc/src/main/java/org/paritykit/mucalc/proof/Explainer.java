package org.paritykit.mucalc.proof;

import static java.util.Objects.checkIndex;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.transitions.LtsRows;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.explanation.Claim;
import org.paritykit.mucalc.explanation.Explanation;
import org.paritykit.mucalc.explanation.Reason;
import org.paritykit.mucalc.explanation.TraceStep;
import org.paritykit.mucalc.product.JudgedLoop;
import org.paritykit.mucalc.product.UnminimisedSteps;
import org.paritykit.mucalc.temporal.RunStory;
import org.paritykit.mucalc.temporal.TemporalPositions;

/** Puts a play in the user's terms: a trace, a stem and a loop, or a tree. */
public final class Explainer {
  private static final int CHECKPOINT_MASK = (1 << 12) - 1;

  private final Strategy strategy;
  private final Play play;
  private final Wording wording;
  private final TurnOptions options;

  /** The indices of the play's turns that take a transition. */
  private final IntArrayList stepTurns = new IntArrayList();

  private int stemLength;
  private boolean hasDroppedSteps;

  /** For a run that settles a formula about runs: what its steps mean. */
  private @Nullable RunStory story;

  private Explainer(Strategy strategy, Play play, String formulaText) {
    this.strategy = strategy;
    this.play = play;
    wording = new Wording(strategy.product, strategy.winner, formulaText);
    options = new TurnOptions(strategy);
  }

  /** Explains a play. The evidence is asked for only if the proof branches, to tell its size. */
  public static Explanation explain(
      Strategy strategy,
      Play play,
      String formulaText,
      Supplier<LtsRows> evidence,
      Settings settings) {
    Explainer explainer =
        new Explainer(strategy, asOneRun(strategy, play, formulaText, settings), formulaText);
    explainer.findSteps(settings);
    explainer.findStory();
    explainer.dropDetours();
    return explainer.explanation(evidence);
  }

  /** A proof that some run settles a formula may branch, and yet a person wants to see that run. */
  private static Play asOneRun(
      Strategy strategy, Play play, String formulaText, Settings settings) {
    if (play.ending() != Play.Ending.BRANCHING
        || !(strategy.product.positions instanceof TemporalPositions temporal)) {
      return play;
    }
    int branching = play.choice(play.last()).head;
    if (!temporal.isSettledByOneRun(strategy.winner == 0)
        && !(temporal.hasFairActions() && temporal.seeksOneRun(strategy.winner == 0, branching))) {
      return play;
    }
    Tour.Test isProof =
        (tour, takesEveryEdge) -> {
          Explainer trial = new Explainer(strategy, tour, formulaText);
          trial.findSteps(settings);
          trial.findStory();
          if (trial.stemLength == trial.stepTurns.size()
              || trial.neglectedLabel(temporal) != null) {
            return false;
          }
          return trial.story != null
              ? trial.story.isProof()
              : takesEveryEdge || temporal.asksNothingOfLoop(branching);
        };
    return requireNonNullElse(Tour.of(strategy, play, temporal, isProof, settings), play);
  }

  private void findSteps(Settings settings) {
    for (int index = 0; index < play.last(); index++) {
      if ((index & CHECKPOINT_MASK) == 0) {
        settings.checkpoint("explaining", index, play.last());
      }
      if (options.transition(play.load(index, options)) != TurnOptions.STAY) {
        stepTurns.add(index);
        stemLength += index < play.loopStart() ? 1 : 0;
      }
    }
  }

  private void findStory() {
    if (strategy.product.positions instanceof TemporalPositions temporal
        && play.ending() != Play.Ending.BRANCHING) {
      story =
          temporal.story(strategy.product.model, transitions(), stemLength, strategy.winner == 0);
    }
  }

  private boolean hasFairActions() {
    return strategy.product.positions instanceof TemporalPositions temporal
        && temporal.hasFairActions();
  }

  /** Only where a shorter loop can be seen to settle the formula too. */
  private void dropDetours() {
    if (!(strategy.product.positions instanceof TemporalPositions temporal)
        || !temporal.hasFairActions()
        || play.ending() != Play.Ending.LOOP) {
      return;
    }
    int head = play.choice(play.loopStart()).head;
    if (story == null
        && !(temporal.seeksOneRun(strategy.winner == 0, head)
            && temporal.asksNothingOfLoop(head))) {
      return;
    }
    int before = stepTurns.size();
    new Detours(play, stepTurns, stemLength)
        .drop(
            () -> {
              findStory();
              return neglectedLabel(temporal) == null && (story == null || story.isProof());
            });
    findStory();
    hasDroppedSteps = stepTurns.size() < before;
  }

  private IntList transitions() {
    IntList transitions = new IntArrayList();
    for (int turn : stepTurns.toIntArray()) {
      transitions.add(options.transition(play.load(turn, options)));
    }
    return transitions;
  }

  private @Nullable String neglectedLabel(TemporalPositions temporal) {
    return hasFairActions()
        ? temporal.neglectedBy(
            strategy.product.model, transitions().subList(stemLength, stepTurns.size()))
        : null;
  }

  /** Says whether the loop is fair, unless it is not and the verdict does not rest on that. */
  private List<TraceStep> loop() {
    List<TraceStep> steps = new Steps(stemLength, stepTurns.size());
    if (strategy.product.positions instanceof TemporalPositions temporal
        && temporal.hasFairActions()) {
      String neglected = neglectedLabel(temporal);
      if (neglected == null || outermostFixpoint().partway()) {
        return new JudgedLoop<>(steps, neglected);
      }
    }
    return steps;
  }

  private Explanation explanation(Supplier<LtsRows> evidence) {
    Claim verdict = wording.verdict();
    List<TraceStep> stem = new Steps(0, stemLength);
    return switch (play.ending()) {
      case DECIDED ->
          new Explanation.Trace(
              verdict, play.isShortest() ? stem : new UnminimisedSteps<>(stem), finalReasons());
      case LOOP -> new Explanation.Lasso(verdict, stem, loop(), outermostFixpoint());
      case BRANCHING -> {
        LtsRows rows = evidence.get();
        yield new Explanation.Tree(
            verdict, stem, finalReasons(), rows.stateCount, rows.transitionCount());
      }
    };
  }

  private ImmutableList<Reason> finalReasons() {
    if (story != null) {
      Claim claim = wording.claim(story.stateOfConclusion(), story.conclusion());
      Reason.Ground ground =
          story.restsOnDeadlock() ? Reason.Ground.DEADLOCK : Reason.Ground.CONSTANT;
      return ImmutableList.of(
          new Reason(claim, ImmutableList.of(), claim, ground, ImmutableList.of(), 0));
    }
    if (strategy.product.positions instanceof TemporalPositions temporal
        && temporal.isOneAutomaton()) {
      return ImmutableList.of();
    }
    List<Reason> reasons = new ArrayList<>();
    addAsides(firstTurnOf(stepTurns.size()), play.last(), reasons);
    reasons.add(
        Reasons.ofTurn(strategy, wording, play.state(play.last()), play.choice(play.last())));
    return ImmutableList.copyOf(reasons);
  }

  private Claim outermostFixpoint() {
    int top = play.loopStart();
    if (story != null) {
      return wording.claim(play.state(top), story.conclusion());
    }
    for (int index = top; index < play.last(); index++) {
      top = play.choice(index).priority > play.choice(top).priority ? index : top;
    }
    return wording.claim(play.state(top), play.choice(top).head);
  }

  private TraceStep step(int number) {
    int turn = stepTurns.getInt(number);
    if (story != null) {
      TraceStep plain =
          wording.step(play.state(turn), options, play.load(turn, options), ImmutableList.of());
      return new TraceStep(
          wording.claim(play.state(turn), story.ofStep(number)),
          plain.label(),
          plain.target(),
          plain.asides());
    }
    List<Reason> asides = new ArrayList<>();
    addAsides(
        hasDroppedSteps && number >= stemLength ? turn : firstTurnOf(number), turn + 1, asides);
    if (number == stemLength && !hasDroppedSteps) {
      // The turns after a loop's last step are in the state where its first one starts.
      addAsides(firstTurnOf(stepTurns.size()), play.last(), asides);
    }
    int option = play.load(turn, options);
    return wording.step(play.state(turn), options, option, ImmutableList.copyOf(asides));
  }

  /** Returns the first turn in the state that a step leaves. */
  private int firstTurnOf(int step) {
    return step == 0 ? 0 : stepTurns.getInt(step - 1) + 1;
  }

  /** Adds why the loser gains nothing by leaving the play at any of some turns. */
  private void addAsides(int from, int to, List<Reason> asides) {
    for (int turn = from; turn < to; turn++) {
      if (play.choice(turn).owner == strategy.winner) {
        continue;
      }
      int taken = play.load(turn, options);
      for (int option = 0; option < options.count(); option++) {
        if (option != taken
            && options.isDecidedFor(option, strategy.winner)
            && asides.size() < Reasons.MOST_CASES) {
          Reason aside = Reasons.ofOption(strategy, wording, play.state(turn), options, option);
          // What a player shows of the fair labels is no part of the user's formula.
          if (!asides.contains(aside) && !(hasFairActions() && aside.claim().partway())) {
            asides.add(aside);
          }
        }
      }
    }
  }

  /** A view of some steps, so that a million of them cost no million objects. */
  private final class Steps extends AbstractList<TraceStep> implements RandomAccess {
    private final int from;
    private final int to;

    Steps(int from, int to) {
      this.from = from;
      this.to = to;
    }

    @Override
    public TraceStep get(int index) {
      synchronized (strategy.product.model.lock()) {
        return step(from + checkIndex(index, size()));
      }
    }

    @Override
    public int size() {
      return to - from;
    }
  }
}
