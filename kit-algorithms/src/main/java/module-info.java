/**
 * Parity game solvers, each an order of Justify steps. Building a game and solving it:
 *
 * <pre>{@code
 * GameBuilder builder = Game.builder();
 * int a = builder.addNode(Player.EVEN, 1);
 * int b = builder.addNode(Player.ODD, 2);
 * Game game = builder.addEdge(a, a).addEdge(a, b).addEdge(b, a).build();
 * Solution solution = Solvers.auto().solve(game);
 * System.out.println(solution.winner(a) + " " + solution.move(a).orElseThrow()); // prints EVEN 1
 * }</pre>
 *
 * <p>Maven coordinates: {@code org.paritykit:kit-algorithms}.
 */
module org.paritykit.algorithms {
  requires transitive org.paritykit.justify;
  requires it.unimi.dsi.fastutil.core;

  exports org.paritykit.algorithms;
}
