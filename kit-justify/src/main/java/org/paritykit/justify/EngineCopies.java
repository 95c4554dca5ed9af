package org.paritykit.justify;

import com.google.common.primitives.ImmutableIntArray;
import org.paritykit.justify.engine.Direct;
import org.paritykit.justify.engine.Engine;
import org.paritykit.justify.engine.NodeState;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Player;

/** Copies what an engine holds into exported values. */
final class EngineCopies {
  private EngineCopies() {}

  static DirectJustification direct(int field) {
    return field == Direct.ALL ? DirectJustification.allEdges() : DirectJustification.edgeTo(field);
  }

  static Justification justification(Game game, Engine engine) {
    Justification.Builder copy = Justification.builder(game);
    for (int node = 0; node < game.nodeCount(); node++) {
      if (NodeState.isJustified(engine.state(node))) {
        Player winner = Player.of(NodeState.hypothesis(engine.state(node)));
        copy.justified(node, direct(engine.direct(node)), winner);
      }
    }
    return copy.build();
  }

  /** Returns the logged nodes from an index on, but for those that the step justified again. */
  static ImmutableIntArray reset(Engine engine, int firstReset) {
    if (firstReset == engine.resetLog().size()) {
      return ImmutableIntArray.of();
    }
    ImmutableIntArray.Builder reset = ImmutableIntArray.builder();
    for (int position = firstReset; position < engine.resetLog().size(); position++) {
      int node = engine.resetLog().getInt(position);
      if (!NodeState.isJustified(engine.state(node))) {
        reset.add(node);
      }
    }
    return reset.build();
  }
}
