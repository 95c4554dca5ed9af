package org.paritykit.symbolic.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.GameBuilder;
import org.paritykit.model.game.Player;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.TextbookSolver;
import org.paritykit.model.vector.VectorSystem;
import org.paritykit.model.vector.VectorSystem.Group;
import org.paritykit.symbolic.game.PositionGraph;
import org.paritykit.symbolic.game.ProductGame;
import org.paritykit.symbolic.game.SetGame;
import org.paritykit.symbolic.states.ReachableStates;
import org.paritykit.symbolic.states.StateSet;
import org.paritykit.symbolic.turns.Effort;

/** Random moves on two slots and random positions, as a game on sets and as a plain one. */
final class RandomProduct {
  private static final int VALUES = 3;
  private static final int STATES = VALUES * VALUES;
  private static final List<String> LABELS = List.of("a", "b");

  private record Move(int read, int value, int label, int slot, int written) {}

  /** The targets are by label, and absent at a position that cannot be worked out. */
  private record Position(int owner, int priority, List<int[]> operandsAndTargets) {}

  private final List<Move> moves = new ArrayList<>();
  private final List<Position> positions = new ArrayList<>();

  RandomProduct(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    for (int count = 4 + random.nextInt(8); count > 0; count--) {
      int[] bits = random.ints(3, 0, 2).toArray();
      moves.add(
          new Move(bits[0], random.nextInt(VALUES), bits[1], bits[2], random.nextInt(VALUES)));
    }
    int size = 2 + random.nextInt(9);
    for (int position = 0; position < size; position++) {
      boolean isRefused = position > 0 && random.nextInt(15) == 0;
      List<int[]> next = new ArrayList<>();
      for (int list = 0; !isRefused && list <= LABELS.size(); list++) {
        next.add(random.ints(random.nextInt(3), 0, size).distinct().toArray());
      }
      positions.add(new Position(random.nextInt(2), random.nextInt(6), next));
    }
  }

  SetGame onSets() {
    Effort effort = new Effort(Settings.defaults());
    StateSet states = new ReachableStates(new Slots()).nextRound(effort);
    ProductGame game = new ProductGame(states, new Graph(states.labels), effort);
    while (game.canGrow()) {
      game.explore(1);
    }
    return game;
  }

  /** Solves the plain game, in which one player wins at the refused positions. */
  int winner(int favoured) {
    GameBuilder builder = Game.builder();
    for (int node = 0; node < STATES * positions.size(); node++) {
      Position at = positions.get(node / STATES);
      builder.addNode(
          Player.of(at.operandsAndTargets.isEmpty() ? 1 - favoured : at.owner), at.priority);
    }
    for (int node = 0; node < STATES * positions.size(); node++) {
      List<int[]> next = positions.get(node / STATES).operandsAndTargets;
      if (next.isEmpty()) {
        continue;
      }
      for (int operand : next.get(0)) {
        builder.addEdge(node, operand * STATES + node % STATES);
      }
      for (Move move : moves) {
        int[] state = {node % VALUES, node % STATES / VALUES};
        if (state[move.read] == move.value) {
          state[move.slot] = move.written;
          for (int target : next.get(1 + move.label)) {
            builder.addEdge(node, target * STATES + state[0] + state[1] * VALUES);
          }
        }
      }
    }
    Game game = builder.build();
    return new TextbookSolver().solve(game, Settings.defaults()).winner(0).parity();
  }

  /** Each slot is read by the group of its number. */
  private final class Slots implements VectorSystem {
    @Override
    public int[] initial() {
      return new int[2];
    }

    @Override
    public List<Group> groups() {
      return IntStream.of(0, 1)
          .mapToObj(slot -> new Group(new int[] {slot}, new int[] {NONE}, new int[0]))
          .toList();
    }

    @Override
    public void learn(int group, int[] values, Moves listener) {
      for (int action = 0; action < moves.size(); action++) {
        Move move = moves.get(action);
        if (move.read == group && move.value == values[0]) {
          listener.addLocalMove(
              action, group, values, new int[] {move.slot}, new int[] {move.written});
          listener.addEvent(move.label, new int[] {action}, new int[0]);
        }
      }
    }

    @Override
    public VectorSystem twin() {
      return this;
    }

    @Override
    public List<String> labels() {
      return LABELS;
    }

    @Override
    public String slotName(int slot) {
      return "slot " + slot;
    }

    @Override
    public int valueCount(int slot) {
      return VALUES;
    }
  }

  private final class Graph implements PositionGraph {
    private final List<String> labels;

    Graph(List<String> labels) {
      this.labels = labels;
    }

    @Override
    public int initial() {
      return 0;
    }

    @Override
    public int owner(int position) {
      return positions.get(position).owner;
    }

    @Override
    public int priority(int position) {
      return positions.get(position).priority;
    }

    @Override
    public int @Nullable [] operands(int position) {
      List<int[]> next = positions.get(position).operandsAndTargets;
      return next.isEmpty() ? null : next.get(0);
    }

    @Override
    public boolean hasModalities(int position) {
      return positions.get(position).operandsAndTargets.stream()
          .skip(1)
          .anyMatch(to -> to.length > 0);
    }

    @Override
    public int[] after(int position, int label) {
      return positions.get(position).operandsAndTargets.get(1 + LABELS.indexOf(labels.get(label)));
    }
  }
}
