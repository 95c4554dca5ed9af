package org.paritykit.algorithms.order;

import static com.google.common.base.Preconditions.checkState;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paritykit.justify.DirectJustification;
import org.paritykit.justify.Justification;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Player;

/**
 * The paper's Algorithms 2 and 3, line for line, on exact levels. Where they say "while there is a
 * step", a {@link Chooser} picks one of all that there are.
 */
final class Pseudocode {
  private static final long INFINITY = Justification.INFINITY;

  /** A node with a direct justification that wins it for a player. */
  record Choice(int node, DirectJustification direct, Player player) {}

  /** Resolves the freedom that the pseudocode leaves. */
  interface Chooser {
    Choice choose(List<Choice> executable);
  }

  private final Game game;
  private final Chooser chooser;
  private Justification j;

  Pseudocode(Game game, Chooser chooser) {
    this.game = game;
    this.chooser = chooser;
    j = Justification.builder(game).build();
  }

  Justification algorithm2() {
    zielonka(nodes(v -> true));
    return j;
  }

  private void zielonka(List<Integer> subgame) {
    int p = maxPriority(subgame);
    Player alpha = Player.of(p);
    while (true) {
      justifyWhile(subgame, c -> isUnjustified(c.node()) && c.player() == alpha && level(c) >= p);
      List<Integer> rest =
          nodes(v -> subgame.contains(v) && game.priority(v) < p && isUnjustified(v));
      if (rest.isEmpty()) {
        return;
      }
      zielonka(rest);
      justifyWhile(
          subgame, c -> isUnjustified(c.node()) && c.player() != alpha && level(c) >= p + 1);
    }
  }

  /**
   * Algorithm 3.
   *
   * @param asPrinted whether line 5 is for α alone, with which it can fail, or for either player
   */
  Justification algorithm3(boolean asPrinted) {
    while (!nodes(this::isUnjustified).isEmpty()) {
      List<Integer> subgame = nodes(v -> j.level(v) < INFINITY);
      promote(subgame, asPrinted);
      justifyWhile(subgame, c -> level(c) == INFINITY);
    }
    return j;
  }

  private long promote(List<Integer> subgame, boolean asPrinted) {
    int p = maxPriority(subgame);
    Player alpha = Player.of(p);
    while (true) {
      justifyWhile(
          subgame,
          c ->
              (isUnjustified(c.node()) || j.level(c.node()) < p)
                  && (c.player() == alpha || !asPrinted)
                  && level(c) >= p);
      List<Integer> region = nodes(v -> subgame.contains(v) && j.level(v) >= p);
      if (region.stream().noneMatch(this::isUnjustified)) {
        return region.stream().mapToLong(j::level).min().orElseThrow();
      }
      long l = promote(nodes(v -> subgame.contains(v) && !region.contains(v)), asPrinted);
      if (l > p) {
        return l;
      }
    }
  }

  private int maxPriority(List<Integer> subgame) {
    checkState(!subgame.isEmpty(), "the subgame is empty");
    return subgame.stream().mapToInt(game::priority).max().orElseThrow();
  }

  private void justifyWhile(List<Integer> subgame, Predicate<Choice> condition) {
    while (true) {
      List<Choice> steps = subgame.stream().flatMap(this::executable).filter(condition).toList();
      if (steps.isEmpty()) {
        return;
      }
      Choice step = chooser.choose(steps);
      j = j.justify(step.node(), step.direct());
    }
  }

  private Stream<Choice> executable(int v) {
    Player owner = game.owner(v);
    Stream<Choice> single =
        successors(v).mapToObj(w -> new Choice(v, DirectJustification.edgeTo(w), owner));
    Choice all = new Choice(v, DirectJustification.allEdges(), owner.opponent());
    return Stream.concat(single, Stream.of(all))
        .filter(c -> targets(c).allMatch(w -> j.hypothesis(w) == c.player()))
        .filter(c -> isUnjustified(v) ? level(c) >= j.level(v) : level(c) > j.level(v));
  }

  private long level(Choice choice) {
    return targets(choice).mapToLong(j::level).min().orElseThrow();
  }

  private IntStream targets(Choice choice) {
    return choice.direct() instanceof DirectJustification.Edge edge
        ? IntStream.of(edge.successor())
        : successors(choice.node());
  }

  private IntStream successors(int v) {
    return IntStream.range(0, game.successorCount(v)).map(index -> game.successor(v, index));
  }

  private boolean isUnjustified(int v) {
    return j.directJustification(v).isEmpty();
  }

  private List<Integer> nodes(IntPredicate condition) {
    return IntStream.range(0, game.nodeCount()).filter(condition).boxed().toList();
  }
}
