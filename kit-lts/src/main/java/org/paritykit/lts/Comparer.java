package org.paritykit.lts;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.paritykit.lts.compare.ComparisonJob;
import org.paritykit.lts.compare.Criterion;
import org.paritykit.lts.compare.Doubts;
import org.paritykit.lts.difference.Property;
import org.paritykit.lts.files.Source;
import org.paritykit.model.Internal;
import org.paritykit.model.game.Solver;
import org.paritykit.model.parallel.WarningLog;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.process.StateGraph;

/**
 * Decides whether two models are equivalent, or the first refines the second. Labels are equal if
 * they are the same multi-action, whatever their blanks and the order of their actions. Immutable.
 */
public final class Comparer {
  private static final String FIRST = "the first model";
  private static final String SECOND = "the second model";

  private final Solver solver;
  private final Settings settings;

  private Comparer(Solver solver, Settings settings) {
    this.solver = requireNonNull(solver);
    this.settings = requireNonNull(settings);
  }

  /**
   * {@return a comparer with the default settings}
   *
   * @param solver solves the games that decide simulation
   */
  public static Comparer using(Solver solver) {
    return new Comparer(solver, Settings.defaults());
  }

  /**
   * {@return this comparer with other settings}
   *
   * @param settings limits, and who hears warnings and progress
   */
  public Comparer withSettings(Settings settings) {
    return new Comparer(solver, settings);
  }

  /**
   * Compares two state spaces.
   *
   * @param first for a preorder, the one that is to refine the other
   * @param second any model
   * @param relation an equivalence or a preorder
   * @return the verdict, with its reason
   * @throws org.paritykit.model.run.LimitException if it goes past a limit of the settings
   */
  public Comparison compare(Lts first, Lts second, Relation relation) {
    return compare(new Source(first, FIRST), new Source(second, SECOND), relation, false);
  }

  /**
   * Compares two specifications. They are explored only as far as the verdict needs, and reduced
   * part by part where that is less work.
   *
   * @param first for a preorder, the one that is to refine the other
   * @param second any specification's state space
   * @param relation an equivalence or a preorder
   * @return the verdict, with its reason
   * @throws org.paritykit.model.run.InputException if a specification has a value that does not
   *     reduce or a sum without a bound
   * @throws org.paritykit.model.run.LimitException if it goes past a limit of the settings
   */
  public Comparison compare(StateGraph first, StateGraph second, Relation relation) {
    return compare(new Source(first, FIRST), new Source(second, SECOND), relation, false);
  }

  /**
   * Compares any two models, and perhaps has the verifier check a relation that holds.
   *
   * @hidden
   */
  @Internal
  public Comparison compare(Source first, Source second, Relation relation, boolean verifies) {
    Criterion criterion =
        relation instanceof Equivalence equivalence
            ? equivalence.criterion()
            : ((Preorder) relation).criterion();
    WarningLog log = new WarningLog(settings);
    return first.exclusivelyWith(
        second,
        () -> {
          ComparisonJob job =
              new ComparisonJob(first, second, criterion, solver, verifies, log.settings());
          if (job.isWeak()) {
            Doubts.ofHiddenLabel(job.first, log.settings());
            Doubts.ofHiddenLabel(job.second, log.settings());
          }
          Supplier<Property> difference = job.difference();
          Doubts.ofActions(job, log.settings());
          return new Comparison(relation, job, difference, log);
        });
  }
}
