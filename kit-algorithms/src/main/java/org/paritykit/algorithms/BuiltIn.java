package org.paritykit.algorithms;

import java.util.Locale;
import org.paritykit.algorithms.dominion.Parys;
import org.paritykit.algorithms.dominion.ProgressMeasures;
import org.paritykit.algorithms.dominion.StrategyImprovement;
import org.paritykit.algorithms.order.Auto;
import org.paritykit.algorithms.order.DelayedPromotion;
import org.paritykit.algorithms.order.DominionOrder;
import org.paritykit.algorithms.order.Fixpoint;
import org.paritykit.algorithms.order.Greedy;
import org.paritykit.algorithms.order.Promotion;
import org.paritykit.algorithms.order.RandomOrder;
import org.paritykit.algorithms.order.TangleLearning;
import org.paritykit.algorithms.order.Zielonka;
import org.paritykit.algorithms.region.Workspace;
import org.paritykit.justify.Justifier;
import org.paritykit.justify.engine.Engine;
import org.paritykit.model.game.Game;

/** The registry: a constant and a case for each algorithm of the kit. */
enum BuiltIn implements Algorithm {
  AUTO,
  FIXPOINT,
  ZIELONKA,
  PROMOTION,
  DELAYED_PROMOTION,
  TANGLE,
  RECURSIVE_TANGLE,
  GREEDY,
  RANDOM,
  REGION_RECOVERY,
  PARYS,
  PROGRESS_MEASURES,
  STRATEGY_IMPROVEMENT;

  @Override
  public void run(Game game, Engine engine, long seed) {
    switch (this) {
      case AUTO -> new Auto(new Workspace(engine)).run();
      case FIXPOINT -> new Fixpoint(new Workspace(engine)).run();
      case ZIELONKA -> new Zielonka(new Workspace(engine)).run();
      case PROMOTION -> new Promotion(new Workspace(engine)).run();
      case DELAYED_PROMOTION -> new DelayedPromotion(new Workspace(engine)).run();
      case TANGLE -> new TangleLearning(new Workspace(engine)).run();
      case RECURSIVE_TANGLE -> new TangleLearning(new Workspace(engine)).runRecursively();
      case REGION_RECOVERY -> Promotion.withRegionRecovery(new Workspace(engine)).run();
      case PARYS -> DominionOrder.solve(new Workspace(engine), Parys::find);
      case PROGRESS_MEASURES -> DominionOrder.solve(new Workspace(engine), ProgressMeasures::find);
      case STRATEGY_IMPROVEMENT ->
          DominionOrder.solve(new Workspace(engine), StrategyImprovement::find);
      case GREEDY -> new Greedy().solve(Justifier.of(game, engine));
      case RANDOM -> new RandomOrder(seed).solve(Justifier.of(game, engine));
    }
  }

  String publicName() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
