package org.paritykit.justify;

import static java.util.Objects.checkIndex;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableSortedMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.paritykit.justify.analysis.Fault;
import org.paritykit.justify.analysis.Levels;
import org.paritykit.justify.analysis.Safety;
import org.paritykit.justify.analysis.StepRules;
import org.paritykit.justify.analysis.View;
import org.paritykit.justify.engine.Direct;
import org.paritykit.justify.engine.IndexedArena;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.ParametrizedGame;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;

/**
 * A justification (V, D, H) of a game: a supposed winner for every node, and a direct justification
 * for some. The others, the unjustified nodes, are its parameters. Immutable, and not necessarily
 * safe: the checks say what it is.
 */
public final class Justification {
  /** The level of a node that reaches no parameter. */
  public static final long INFINITY = Long.MAX_VALUE;

  private final View view;
  private final Supplier<Levels> levels;

  private Justification(View view) {
    this.view = view;
    levels = Suppliers.memoize(() -> new Levels(view));
  }

  /**
   * {@return a builder that holds the empty justification with the default hypothesis}
   *
   * @param game any game
   */
  public static Builder builder(Game game) {
    return new Builder(game, new IndexedArena(game.arena(), 1));
  }

  /** {@return a builder that holds this justification} */
  public Builder toBuilder() {
    Builder builder = new Builder(view.game, view.index);
    for (int node = 0; node < view.arena.nodeCount; node++) {
      builder.set(node, view.direct(node), view.hypothesis(node));
    }
    return builder;
  }

  /**
   * {@return the supposed winner of a node}
   *
   * @param node a node of the game
   */
  public Player hypothesis(int node) {
    return Player.of(view.hypothesis(node));
  }

  /**
   * {@return a node's direct justification, if it is justified}
   *
   * @param node a node of the game
   */
  public Optional<DirectJustification> directJustification(int node) {
    int direct = view.direct(node);
    if (direct == Direct.NONE) {
      return Optional.empty();
    }
    return Optional.of(
        direct == Direct.ALL ? DirectJustification.allEdges() : DirectJustification.edgeTo(direct));
  }

  /**
   * {@return the lowest priority among the parameters that a node reaches, or {@link #INFINITY}}
   *
   * @param node a node of the game
   */
  public long level(int node) {
    return levels.get().inGame(levels.get().of(node));
  }

  /**
   * {@return a fresh set of the nodes that reach a node in the justification, itself included}
   *
   * @param node a node of the game
   */
  public BitSet reaching(int node) {
    return view.reaching(checkIndex(node, view.arena.nodeCount));
  }

  /**
   * {@return a fresh set of the nodes that a node reaches in the justification, itself included}
   *
   * @param node a node of the game
   */
  public BitSet reachable(int node) {
    return view.reachable(checkIndex(node, view.arena.nodeCount));
  }

  /** {@return the number of justified nodes at each level} */
  public Size size() {
    TreeMap<Long, Integer> counts = new TreeMap<>();
    for (int level : levels.get().size()) {
      counts.merge(levels.get().inGame(level), 1, Integer::sum);
    }
    return new Size(ImmutableSortedMap.copyOfSorted(counts));
  }

  /** {@return a justified node that its direct justification does not win, if there is one} */
  public Optional<Violation> checkWeaklyWinning() {
    return Safety.checkWeaklyWinning(view).map(Justification::violation);
  }

  /** {@return why this is not weakly winning, or else a node on a cycle that its player loses} */
  public Optional<Violation> checkWinning() {
    return Safety.checkWinning(view).map(Justification::violation);
  }

  /**
   * {@return why this is not winning, or else a parameter without its default winner or a node
   * whose level is below its priority}
   */
  public Optional<Violation> checkSafe() {
    return Safety.checkSafe(view, levels.get()).map(Justification::violation);
  }

  /** {@return the game whose parameters are the unjustified nodes, won by their hypothesis} */
  public ParametrizedGame determinedGame() {
    return Safety.determinedGame(view);
  }

  /**
   * {@return the hypothesis and both strategies} They solve the reduction of the {@linkplain
   * #determinedGame determined game} if this justification is winning.
   */
  public Solution solution() {
    return Safety.solution(view);
  }

  /**
   * {@return a player's strategy: the move in each justified node that the player owns and wins}
   *
   * @param player either player
   */
  public ImmutableSortedMap<Integer, Integer> strategy(Player player) {
    ImmutableSortedMap.Builder<Integer, Integer> strategy = ImmutableSortedMap.naturalOrder();
    for (int node = 0; node < view.arena.nodeCount; node++) {
      if (view.direct(node) >= 0 && view.game.owner(node) == player && hypothesis(node) == player) {
        strategy.put(node, view.direct(node));
      }
    }
    return strategy.buildOrThrow();
  }

  /**
   * Applies Justify, as the paper defines it, to a copy. This takes linear time; an algorithm uses
   * a {@link Justifier}.
   *
   * @param node a node of the game
   * @param direct a direct justification for it
   * @return the next justification, which is safe and larger
   * @throws PreconditionException if this one is not safe, or the step is not executable
   */
  public Justification justify(int node, DirectJustification direct) {
    int field = field(view.game, node, direct);
    Optional<Fault> fault =
        Safety.checkSafe(view, levels.get())
            .or(() -> StepRules.checkJustify(view, levels.get(), node, field));
    if (fault.isPresent()) {
      throw new PreconditionException(violation(fault.get()));
    }
    int winner = StepRules.playerOf(view.arena, node, field);
    Builder next = toBuilder();
    if (winner != view.hypothesis(node)) {
      reaching(node).stream()
          .forEach(reset -> next.unjustified(reset, Player.of(view.game.priority(reset))));
    }
    return next.set(node, field, winner).build();
  }

  /** Returns a direct justification as the engine stores it. */
  static int field(Game game, int node, DirectJustification direct) {
    checkIndex(node, game.nodeCount());
    return direct instanceof DirectJustification.Edge edge
        ? checkIndex(edge.successor(), game.nodeCount())
        : Direct.ALL;
  }

  static Violation violation(Fault fault) {
    return new Violation(fault.node(), fault.reason());
  }

  /** Writes any justification of a game, safe or not: the paper's J[v: dj, α]. */
  public static final class Builder {
    private final Game game;
    private final IndexedArena index;
    private final int[] hypothesis;
    private final int[] directs;

    private Builder(Game game, IndexedArena index) {
      this.game = game;
      this.index = index;
      hypothesis = new int[game.nodeCount()];
      directs = new int[game.nodeCount()];
      Arrays.setAll(hypothesis, node -> game.priority(node) & 1);
      Arrays.fill(directs, Direct.NONE);
    }

    /**
     * Gives a node a direct justification.
     *
     * @param node a node of the game
     * @param direct made of the node's own edges
     * @param winner its hypothesis
     * @return this builder
     */
    public Builder justified(int node, DirectJustification direct, Player winner) {
      int field = field(game, node, direct);
      if (field != Direct.ALL && !index.arena.hasEdge(node, field)) {
        throw new IllegalArgumentException("node " + node + " has no edge to node " + field);
      }
      return set(node, field, winner.parity());
    }

    /**
     * Makes a node a parameter.
     *
     * @param node a node of the game
     * @param winner its hypothesis
     * @return this builder
     */
    public Builder unjustified(int node, Player winner) {
      return set(node, Direct.NONE, winner.parity());
    }

    private Builder set(int node, int direct, int winner) {
      directs[node] = direct;
      hypothesis[node] = winner;
      return this;
    }

    /** {@return the justification so far} */
    public Justification build() {
      int[] winners = hypothesis.clone();
      return new Justification(new View(game, index, node -> winners[node], directs.clone()));
    }
  }
}
