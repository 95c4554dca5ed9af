package org.paritykit.justify;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.checkIndex;
import static org.paritykit.justify.Justification.field;

import com.google.common.primitives.ImmutableIntArray;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.paritykit.justify.analysis.Fault;
import org.paritykit.justify.analysis.Levels;
import org.paritykit.justify.analysis.Safety;
import org.paritykit.justify.analysis.StepRules;
import org.paritykit.justify.analysis.View;
import org.paritykit.justify.engine.Direct;
import org.paritykit.justify.engine.Engine;
import org.paritykit.justify.engine.NodeState;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Player;
import org.paritykit.model.graph.Arena;

/** Checks each step against exact levels, and then lets the engine take it. */
final class CheckedJustifier implements Justifier {
  private final Engine engine;
  private final Arena arena;
  private final View view;
  private final Levels levels;
  private final BitSet unjustified = new BitSet();

  /** Takes over an engine that has not taken a step. */
  CheckedJustifier(Game game, Engine engine) {
    this.engine = engine;
    arena = engine.arena;
    view = View.of(game, engine);
    levels = new Levels(view);
    unjustified.set(0, arena.nodeCount);
  }

  @Override
  public Game game() {
    return view.game;
  }

  @Override
  public boolean isSolved() {
    return unjustified.isEmpty();
  }

  @Override
  public BitSet unjustified() {
    return (BitSet) unjustified.clone();
  }

  @Override
  public Player hypothesis(int node) {
    return Player.of(view.hypothesis(node));
  }

  @Override
  public long level(int node) {
    return levels.inGame(levels.of(node));
  }

  @Override
  public long level(int node, DirectJustification direct) {
    return levels.inGame(levels.of(node, field(view.game, node, direct)));
  }

  @Override
  public DirectJustification best(int node) {
    int owner = arena.owners[checkIndex(node, arena.nodeCount)];
    int best = Direct.ALL;
    for (int edge = arena.offsets[node]; edge < arena.offsets[node + 1]; edge++) {
      int target = arena.targets[edge];
      if (view.hypothesis(target) == owner
          && (best == Direct.ALL || levels.of(target) > levels.of(best))) {
        best = target;
      }
    }
    engine.effort.spend(1 + arena.offsets[node + 1] - arena.offsets[node]);
    return EngineCopies.direct(best);
  }

  @Override
  public boolean canJustify(int node, DirectJustification direct) {
    int field = field(view.game, node, direct);
    return StepRules.isHighEnough(view, node, levels.of(node), levels.of(node, field))
        && Safety.checkWins(view, node, field, StepRules.playerOf(arena, node, field)).isEmpty();
  }

  @Override
  public ImmutableIntArray justify(int node, DirectJustification direct) {
    int field = field(view.game, node, direct);
    require(StepRules.checkJustify(view, levels, node, field));
    int winner = StepRules.playerOf(arena, node, field);
    return step(new int[] {node}, new int[] {field}, levels.of(node, field), winner);
  }

  @Override
  public ImmutableIntArray justifyAll(Player player, Map<Integer, DirectJustification> directs) {
    checkArgument(!directs.isEmpty(), "a step needs at least one node");
    IntArrayList members = new IntArrayList();
    IntArrayList fields = new IntArrayList();
    for (Map.Entry<Integer, DirectJustification> member : new TreeMap<>(directs).entrySet()) {
      members.add((int) member.getKey());
      fields.add(field(view.game, member.getKey(), member.getValue()));
    }
    int[] nodes = members.toIntArray();
    int[] chosen = fields.toIntArray();
    require(StepRules.checkJustifyAll(view, levels, nodes, chosen, player.parity()));
    int level = StepRules.escapeLevel(arena, levels::of, nodes, chosen);
    return step(nodes, chosen, level, player.parity());
  }

  private ImmutableIntArray step(int[] nodes, int[] chosen, int level, int winner) {
    engine.effort.spend(nodes.length);
    engine.justifyAll(
        nodes, chosen, level == NodeState.INFINITY ? NodeState.infinity(winner) : level);
    levels.update(nodes, engine.resetLog());
    ImmutableIntArray reset = EngineCopies.reset(engine, 0);
    engine.resetLog().clear();
    reset.forEach(unjustified::set);
    for (int node : nodes) {
      unjustified.clear(node);
    }
    return reset;
  }

  @Override
  public Justification justification() {
    return EngineCopies.justification(view.game, engine);
  }

  private static void require(Optional<Fault> fault) {
    if (fault.isPresent()) {
      throw new PreconditionException(Justification.violation(fault.get()));
    }
  }
}
