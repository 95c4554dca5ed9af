package org.paritykit.mucalc;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.transitions.Model;
import org.paritykit.lts.transitions.SubModel;
import org.paritykit.model.game.Solution;
import org.paritykit.model.parallel.DeepTask;
import org.paritykit.model.report.Report;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.explanation.Claim;
import org.paritykit.mucalc.explanation.Explanation;
import org.paritykit.mucalc.explanation.State;
import org.paritykit.mucalc.explanation.TraceStep;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.product.Choice;
import org.paritykit.mucalc.product.ModalityUse;
import org.paritykit.mucalc.product.Product;
import org.paritykit.mucalc.product.UnlistedProof;
import org.paritykit.mucalc.proof.Replies;
import org.paritykit.mucalc.scenario.StuckScenario;
import org.paritykit.mucalc.sets.ProofListing;
import org.paritykit.mucalc.sets.SetVerdict;
import org.paritykit.symbolic.game.ProductGame;
import org.paritykit.symbolic.turns.Blame;
import org.paritykit.symbolic.turns.Effort;

/**
 * A formula that was decided on sets of states. Its proof is listed when it is asked for, and then
 * passes the verifier of single nodes. One that is too large for that is told by its size.
 */
final class SetCheck implements Decision {
  /** A proof is listed for a person if it has no more edges than this. */
  private static final long MOST_EDGES_TO_EXPLAIN = 1 << 18;

  /** A strategy may be small in a region of any size, and is followed this far to be written. */
  private static final long MOST_EDGES_OF_STRATEGY = 1 << 22;

  private static final long BYTES_PER_LISTED_NODE = 400;

  private final ModelChecker checker;
  private final Settings settings;
  private final Formula formula;
  final SetVerdict verdict;
  private final ProofListing listing;
  private final long nanos;
  private @Nullable Check listed;
  private @Nullable Explored explored;
  private @Nullable Explanation explanation;

  SetCheck(ModelChecker checker, Formula formula, SetVerdict verdict, long startNanos) {
    this.checker = checker;
    this.settings = checker.settings;
    this.formula = formula;
    this.verdict = verdict;
    this.listing = new ProofListing(verdict, checker.solver, settings);
    verdict.game().reportTo(new Effort(settings));
    this.nanos = System.nanoTime() - startNanos;
  }

  /** Checks the proof as sets, and node by node if it is small. */
  void verify() {
    onSets(
        () -> {
          verdict.verify();
          return true;
        });
    listed(MOST_EDGES_TO_EXPLAIN);
  }

  ModalityUse modalityUse() {
    return onSets(verdict::modalityUse);
  }

  @Override
  public Formula formula() {
    return formula;
  }

  @Override
  public boolean holds() {
    return verdict.holds();
  }

  @Override
  public Search search() {
    return Search.SYMBOLIC;
  }

  @Override
  public synchronized Explored explored() {
    if (explored == null) {
      ProductGame game = verdict.game();
      explored =
          onSets(
              () ->
                  new Explored(
                      game.stateCount(game.reachedStates()),
                      game.transitionCount(game.reachedStates()),
                      game.size(game.nodes())));
    }
    return explored;
  }

  @Override
  public int nodeCount() {
    return atMostInt(onSets(() -> verdict.game().size(verdict.game().nodes())));
  }

  @Override
  public long nanos() {
    return nanos;
  }

  @Override
  public Solution namedSolution() {
    return listedWhole().namedSolution();
  }

  @Override
  public LongStream satisfyingStates() {
    throw Check.lacksAllStates();
  }

  @Override
  public Product product() {
    return verdict.product;
  }

  @Override
  public synchronized Explanation explanation() {
    if (explanation == null) {
      Check small = listed(MOST_EDGES_TO_EXPLAIN);
      explanation = small != null ? small.explanation() : bySize();
    }
    return explanation;
  }

  private Explanation bySize() {
    UnlistedProof<TraceStep> size = onSets(verdict::sizeOfProof);
    State initial = new State(0, String.valueOf(product().model.names().name(0)));
    Claim claim = new Claim(initial, formula.text(), 0, ImmutableMap.of(), holds(), false);
    return new Explanation.Tree(
        claim, size, ImmutableList.of(), atMostInt(size.states), atMostInt(size.transitions));
  }

  @Override
  public Replies replies() {
    Check small = listed(MOST_EDGES_TO_EXPLAIN);
    if (small != null) {
      return small.replies();
    }
    Replies.OnSets strategy =
        new Replies.OnSets() {
          @Override
          public int pick(int state, Choice choice, IntArrayList options, LongPredicate isMet) {
            return listing.pick(state, choice, options, isMet);
          }

          @Override
          public <T> T exclusively(Supplier<T> work) {
            return onSets(work);
          }
        };
    return new Replies(verdict.product, holds() ? 0 : 1, strategy, formula.text());
  }

  @Override
  public Evidence evidence() {
    return listedWhole().evidence();
  }

  @Override
  public synchronized Report report(String title, @Nullable StuckScenario stuck) {
    Explanation shown = explanation();
    Model model = verdict.product.model;
    synchronized (model.lock()) {
      return Proof.report(
          title,
          verdict.product,
          shown,
          stuck,
          listed != null ? listed.proof().rows() : SubModel.of(model, new BitSet(), settings),
          explored(),
          verdict.hasAllStates());
    }
  }

  private synchronized @Nullable Check listed(long mostEdges) {
    if (listed == null) {
      Optional<ProofListing.Listed> part =
          onSets(() -> Optional.ofNullable(listing.list(mostEdges)));
      if (part.isPresent()) {
        Check check = new Check(checker, formula, part.get());
        check.verify();
        listed = check;
      }
    }
    return listed;
  }

  private Check listedWhole() {
    long room = Runtime.getRuntime().maxMemory() / BYTES_PER_LISTED_NODE;
    long most = Math.min(settings.limit(Limit.NODES), room);
    BigInteger nodes = onSets(verdict::mostNodesOfProof);
    Check whole =
        listed(
            nodes.compareTo(BigInteger.valueOf(most)) <= 0
                ? Long.MAX_VALUE
                : MOST_EDGES_OF_STRATEGY);
    if (whole == null) {
      throw Blame.tooManyToList(
          String.format(
              Locale.ROOT,
              "the formula %s, but its proof has up to %,d nodes",
              holds() ? "holds" : "fails",
              nodes),
          settings);
    }
    return whole;
  }

  /** Operations on diagrams recurse through all levels. */
  private synchronized <T> T onSets(Supplier<T> work) {
    synchronized (verdict.product.model.lock()) {
      return DeepTask.run(verdict.game().levels, "the formula", work);
    }
  }

  private static int atMostInt(BigInteger count) {
    return count.min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
  }
}
