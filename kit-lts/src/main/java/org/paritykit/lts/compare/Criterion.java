package org.paritykit.lts.compare;

import org.paritykit.lts.graph.TraceModel;
import org.paritykit.lts.reduce.Minimiser;
import org.paritykit.lts.refine.Observer;
import org.paritykit.model.run.Settings;

/** How two models are compared. */
public sealed interface Criterion {
  /** Returns what makes quotients that this cannot tell from the models. */
  Minimiser minimiser(boolean verifies, Settings settings);

  /** A bisimilarity. */
  record Bisimilarity(Observer observer, boolean keepsDivergence) implements Criterion {
    @Override
    public Minimiser minimiser(boolean verifies, Settings settings) {
      return new Minimiser(observer != Observer.STRONG, keepsDivergence, verifies, settings);
    }

    /** Returns a coarser equivalence, which can fail before the models are known in full. */
    Traces implied() {
      if (observer == Observer.STRONG) {
        return new Traces(TraceModel.FAILURES, true);
      }
      return new Traces(
          keepsDivergence ? TraceModel.FAILURES_DIVERGENCES : TraceModel.WEAK_TRACES, true);
    }
  }

  /** The inclusion of traces, and of what is observed after them. */
  record Traces(TraceModel model, boolean bothWays) implements Criterion {
    @Override
    public Minimiser minimiser(boolean verifies, Settings settings) {
      return new Minimiser(model.isWeak, model.isWeak && model.hasRefusals, verifies, settings);
    }
  }

  /** Simulation, or ready simulation. */
  record Similarity(boolean isReady, boolean bothWays) implements Criterion {
    @Override
    public Minimiser minimiser(boolean verifies, Settings settings) {
      return new Minimiser(false, false, verifies, settings);
    }
  }
}
