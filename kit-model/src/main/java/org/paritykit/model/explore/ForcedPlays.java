package org.paritykit.model.explore;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.game.Player;

/**
 * Notices when one player can steer the play from the initial node, alone, to a dead end of the
 * other. A violated safety property or a reached goal thus ends exploration at once, at no cost in
 * solving. It only tells when to stop: the verdict still comes from the solver.
 */
final class ForcedPlays {
  private static final byte BOTH = 0b11;

  /** Bit {@code p} of a node is set if player {@code p} can steer the play there. */
  private byte[] steerers;

  private @Nullable Player winner;

  ForcedPlays(boolean watching) {
    steerers = new byte[] {watching ? BOTH : 0};
  }

  @Nullable Player winner() {
    return winner;
  }

  /** Takes note of an explored node that the search has come to. */
  void follow(int node, GrowingGame game) {
    if (node >= steerers.length || steerers[node] == 0) {
      return;
    }
    int first = game.first(node);
    int end = game.end(node);
    int owner = game.owners[node];
    if (first == end && (steerers[node] & (1 << (1 - owner))) != 0) {
      winner = Player.of(1 - owner);
    }
    int passedOn = end - first == 1 ? steerers[node] : steerers[node] & (1 << owner);
    if (passedOn != 0) {
      if (steerers.length < game.nodeCount) {
        steerers = Arrays.copyOf(steerers, game.owners.length);
      }
      for (int edge = first; edge < end; edge++) {
        steerers[game.targets[edge]] |= (byte) passedOn;
      }
    }
  }
}
