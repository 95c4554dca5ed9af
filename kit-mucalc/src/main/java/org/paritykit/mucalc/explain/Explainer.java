package org.paritykit.mucalc.explain;

import static java.util.Objects.checkIndex;

import com.google.common.collect.ImmutableList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Supplier;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.explanation.Claim;
import org.paritykit.mucalc.explanation.Explanation;
import org.paritykit.mucalc.explanation.Reason;
import org.paritykit.mucalc.explanation.TraceStep;
import org.paritykit.mucalc.proof.Options;
import org.paritykit.mucalc.proof.Route;
import org.paritykit.mucalc.proof.Strategy;
import org.paritykit.mucalc.rows.Rows;

/** Makes the explanation of a route. */
public final class Explainer {
  private static final int CHECKPOINT_MASK = (1 << 12) - 1;

  private final Strategy strategy;
  private final Route route;
  private final Wording wording;
  private final Options options;

  /** The indices of the route's turns that take a transition. */
  private final IntArrayList stepTurns = new IntArrayList();

  private int stemLength;

  private Explainer(Strategy strategy, Route route, String formulaText) {
    this.strategy = strategy;
    this.route = route;
    wording = new Wording(strategy, formulaText);
    options = new Options(strategy.product);
  }

  /** Explains a route. The rows of the whole proof are asked for only if it branches. */
  public static Explanation explain(
      Strategy strategy, Route route, String formulaText, Supplier<Rows> proof, Settings settings) {
    Explainer explainer = new Explainer(strategy, route, formulaText);
    explainer.findSteps(settings);
    return explainer.explanation(proof);
  }

  private void findSteps(Settings settings) {
    for (int index = 0; index < route.last(); index++) {
      if ((index & CHECKPOINT_MASK) == 0) {
        settings.checkpoint("explaining", index, route.last());
      }
      if (options.transition(route.load(index, options)) != Options.STAY) {
        stepTurns.add(index);
        stemLength += index < route.loopStart() ? 1 : 0;
      }
    }
  }

  private Explanation explanation(Supplier<Rows> proof) {
    Claim verdict = wording.verdict();
    List<TraceStep> stem = new Steps(0, stemLength);
    return switch (route.ending()) {
      case DECIDED -> new Explanation.Trace(verdict, stem, finalReasons());
      case LOOP ->
          new Explanation.Lasso(
              verdict, stem, new Steps(stemLength, stepTurns.size()), outermostFixpoint());
      case BRANCHING -> {
        Rows rows = proof.get();
        yield new Explanation.Tree(
            verdict, stem, finalReasons(), rows.stateCount, rows.transitionCount());
      }
    };
  }

  private ImmutableList<Reason> finalReasons() {
    List<Reason> reasons = new ArrayList<>();
    addAsides(firstTurnOf(stepTurns.size()), route.last(), reasons);
    reasons.add(
        Reasons.ofTurn(strategy, wording, route.state(route.last()), route.choice(route.last())));
    return ImmutableList.copyOf(reasons);
  }

  private Claim outermostFixpoint() {
    int top = route.loopStart();
    for (int index = top; index < route.last(); index++) {
      top = route.choice(index).priority > route.choice(top).priority ? index : top;
    }
    return wording.claim(route.state(top), route.choice(top).head);
  }

  private TraceStep step(int number) {
    int turn = stepTurns.getInt(number);
    List<Reason> asides = new ArrayList<>();
    addAsides(firstTurnOf(number), turn + 1, asides);
    if (number == stemLength) {
      // The turns after a loop's last step are in the state where its first one starts.
      addAsides(firstTurnOf(stepTurns.size()), route.last(), asides);
    }
    int option = route.load(turn, options);
    return wording.step(route.state(turn), options, option, ImmutableList.copyOf(asides));
  }

  /** Returns the first turn in the state that a step leaves. */
  private int firstTurnOf(int step) {
    return step == 0 ? 0 : stepTurns.getInt(step - 1) + 1;
  }

  /** Adds why the loser gains nothing by leaving the route at any of some turns. */
  private void addAsides(int from, int to, List<Reason> asides) {
    for (int turn = from; turn < to; turn++) {
      if (route.choice(turn).owner == strategy.winner) {
        continue;
      }
      int taken = route.load(turn, options);
      for (int option = 0; option < options.count(); option++) {
        if (option != taken
            && options.isDecidedFor(option, strategy.winner)
            && asides.size() < Reasons.MOST_CASES) {
          Reason aside = Reasons.ofOption(strategy, wording, route.state(turn), options, option);
          if (!asides.contains(aside)) {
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
      synchronized (strategy.product.model) {
        return step(from + checkIndex(index, size()));
      }
    }

    @Override
    public int size() {
      return to - from;
    }
  }
}
