package org.paritykit.bes;

import static org.paritykit.bes.instantiate.Instantiation.UNWATCHED;
import static org.paritykit.bes.instantiate.Instantiation.mostListed;

import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.paritykit.bes.instantiate.Instantiation;
import org.paritykit.bes.instantiate.Instantiation.Solved;
import org.paritykit.bes.instantiate.SystemCode;
import org.paritykit.bes.sets.SetValue;
import org.paritykit.model.game.Solver;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;
import org.paritykit.symbolic.turns.Blame;

/**
 * A value that was found by sets of instances. Single ones are worked out only when they are asked
 * for. A proof that is too large for that is told by its size.
 */
final class SetDecision {
  /** A proof is listed for a person if it has no more edges than this. */
  private static final long MOST_EDGES_TO_EXPLAIN = 1 << 18;

  /** A strategy may be small in a region of any size, and is followed this far to be written. */
  private static final long MOST_EDGES_OF_STRATEGY = 1 << 22;

  final SetValue value;

  private final SystemCode code;
  private final Solver solver;
  private final Settings settings;
  private @Nullable Solved proof;
  private @Nullable Solved searched;

  SetDecision(SetValue value, SystemCode code, Solver solver, Settings settings) {
    this.value = value;
    this.code = code;
    this.solver = solver;
    this.settings = settings.withWarnings(repeated -> {});
    value.reportTo(settings);
  }

  /** Returns the proof, or null if it is too large to be read. */
  @Nullable Solved smallProof() {
    proof = proof != null ? proof : value.list(MOST_EDGES_TO_EXPLAIN, solver, settings);
    return proof;
  }

  /** Returns a part of the game that holds the whole proof. */
  Solved wholeProof() {
    Solved small = smallProof();
    return small != null ? small : searched();
  }

  /** Returns what a search of single instances finds if they fit in memory, and else the proof. */
  Solved searched() {
    if (searched == null
        && value.instancesMet().compareTo(BigInteger.valueOf(mostListed(settings))) <= 0) {
      searched =
          Instantiation.decide(code, solver, UNWATCHED, settings.withSearch(Search.BREADTH_FIRST));
      if (searched.value() != value.value()) {
        throw new IllegalStateException("single instances give another value than sets");
      }
    }
    if (searched == null) {
      proof = proof != null ? proof : value.list(MOST_EDGES_OF_STRATEGY, solver, settings);
      searched = proof;
    }
    if (searched == null) {
      throw Blame.tooManyToList(
          String.format(
              Locale.ROOT,
              "the value is %s, but its proof has up to %,d instances",
              value.value(),
              value.instancesWon()),
          settings);
    }
    return searched;
  }

  /** A proof that is listed has passed the verifier of single nodes. */
  SetDecision verified() {
    value.verify();
    smallProof();
    return this;
  }

  SetDecision audited() {
    value.audit(solver, settings);
    return this;
  }

  String sizeOfProof() {
    return String.format(
        Locale.ROOT,
        "The proof covers %,d instances. It is too large to list.",
        value.instancesWon());
  }
}
