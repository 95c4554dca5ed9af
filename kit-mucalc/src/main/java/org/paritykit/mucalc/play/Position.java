package org.paritykit.mucalc.play;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.transitions.Model;
import org.paritykit.lts.walk.Run;
import org.paritykit.lts.walk.WalkState;
import org.paritykit.lts.walk.WalkStep;
import org.paritykit.mucalc.explanation.Claim;
import org.paritykit.mucalc.product.Choice;
import org.paritykit.mucalc.proof.Replies;

/**
 * A position of a play between a doubter and the proof of a verdict, with the moves that led to it.
 * The proof makes a claim about a state. The doubter picks wherever the claim has to cover several
 * cases, and the proof picks wherever one is enough. Immutable, and safe to share between threads.
 */
public final class Position {
  /** How the doubter has lost. */
  public enum Ending {
    /** It has no move left. */
    STUCK,
    /** The play has come back to a position, and the proof wins if that goes on for ever. */
    LOOP
  }

  final Replies replies;
  final @Nullable Position previous;
  final Edge arrival;
  private final Model model;
  private final int length;

  /** Whether all moves so far are those of the explanation. */
  private final boolean isAsTold;

  private final Supplier<List<Position>> next = Suppliers.memoize(this::findNext);
  private final Supplier<Optional<Position>> repeated = Suppliers.memoize(this::findRepeated);

  private Position(Replies replies, @Nullable Position previous, Edge arrival) {
    this.replies = replies;
    this.previous = previous;
    this.arrival = arrival;
    this.model = replies.product.model;
    this.length = previous == null ? 0 : previous.length + 1;
    this.isAsTold =
        (previous == null || previous.isAsTold)
            && arrival.choices().size() == 1
            && replies.isTold(length, arrival.state(), arrival.choices().get(0));
  }

  /** Returns the position in which the proof claims the verdict. */
  public static Position initial(Replies replies) {
    Model model = replies.product.model;
    synchronized (model.lock()) {
      Choice formula = replies.product.choices.initial();
      Edge start = new Edge(Replies.STAY, Replies.STAY, model.initialState(), List.of(formula));
      return new Position(replies, null, start);
    }
  }

  public WalkState state() {
    return WalkState.of(model, arrival.state());
  }

  /** Returns what the proof claims here. */
  public Claim claim() {
    return claimOf(
        arrival.choices().isEmpty() ? arrival.modality() : arrival.choices().get(0).head);
  }

  Claim claimOf(int position) {
    synchronized (model.lock()) {
      return replies.wording.claim(arrival.state(), position);
    }
  }

  /** Tells whether it is for the doubter to move, and not for the proof. */
  public boolean isDoubtersTurn() {
    return arrival.choices().isEmpty() || arrival.choices().get(0).owner != replies.winner;
  }

  /**
   * Returns the position after each of the doubter's moves, or after the proof's one reply. There
   * is none once the play has ended. An operand or value that loses by conditions on data alone,
   * such as any {@code n > 2} in {@code forall n: Nat. val(n <= 2) => f}, is no move.
   */
  public List<Position> next() {
    return next.get();
  }

  private List<Position> findNext() {
    if (repeated().isPresent()) {
      return List.of();
    }
    List<Edge> edges = replies.exclusively(this::edges);
    List<Position> positions = new ArrayList<>();
    for (Edge edge : edges) {
      positions.add(new Position(replies, this, edge));
    }
    return List.copyOf(positions);
  }

  private List<Edge> edges() {
    if (isDoubtersTurn()) {
      return DoubterMoves.of(replies, arrival.state(), arrival.choices());
    }
    Choice choice = arrival.choices().get(0);
    return List.of(
        Edge.of(replies.reply(arrival.state(), choice, isAsTold ? length : -1, this::hasPassed)));
  }

  private boolean hasPassed(long node) {
    for (Position each = this; each != null; each = each.previous) {
      for (Choice choice : each.arrival.choices()) {
        if (Replies.key(each.arrival.state(), choice) == node) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns how the doubter has lost, if the play has ended. */
  public Optional<Ending> ending() {
    if (repeated().isPresent()) {
      return Optional.of(Ending.LOOP);
    }
    return next().isEmpty() ? Optional.of(Ending.STUCK) : Optional.empty();
  }

  /** Returns the earlier position that this one repeats, if that ends the play. */
  public Optional<Position> repeated() {
    return repeated.get();
  }

  /**
   * The proof wins each loop of its strategy. On the way that the explanation takes, a turn may
   * come twice with different moves, and so there it is the highest priority that tells.
   */
  private Optional<Position> findRepeated() {
    int highest = 0;
    for (Position each = previous; each != null; each = each.previous) {
      highest = Math.max(highest, each.priority());
      if (each.arrival.endsLike(arrival) && (!each.isAsTold || highest % 2 == replies.winner)) {
        return Optional.of(each);
      }
    }
    return Optional.empty();
  }

  int priority() {
    return arrival.choices().isEmpty() ? 0 : arrival.choices().get(0).priority;
  }

  /** Returns the position before the last move. */
  public Optional<Position> previous() {
    return Optional.ofNullable(previous);
  }

  /** Returns the number of moves so far. */
  public int length() {
    return length;
  }

  /** Returns the transition that the last move took, unless it stayed in the state. */
  public Optional<WalkStep> step() {
    return previous == null || !arrival.takesTransition()
        ? Optional.empty()
        : Optional.of(WalkStep.of(model, previous.arrival.state(), arrival.transition()));
  }

  /** Returns the transitions taken so far. */
  public Run run() {
    List<WalkStep> steps = new ArrayList<>();
    Position loopStart = repeated().orElse(null);
    int inLoop = 0;
    Position each = this;
    for (; each.previous != null; each = each.previous) {
      each.step().ifPresent(steps::add);
      inLoop = each.previous == loopStart ? steps.size() : inLoop;
    }
    OptionalInt loop = inLoop == 0 ? OptionalInt.empty() : OptionalInt.of(steps.size() - inLoop);
    return new Run(each.state(), Lists.reverse(steps), loop);
  }

  /** Says what the last move was, in a phrase that also serves to offer it. */
  public String move() {
    return PlayText.move(this);
  }

  /** Says what is claimed and who is to move, or else why the doubter has lost. */
  public String sentence() {
    return PlayText.sentence(this);
  }

  @Override
  public String toString() {
    return sentence();
  }
}
