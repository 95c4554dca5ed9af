/**
 * Justifications and the operation Justify, from Lapauw, Bruynooghe and Denecker, <i>Justifications
 * and a Reconstruction of Parity Game Solving Algorithms</i>. One step on a game of two nodes:
 *
 * <pre>{@code
 * GameBuilder builder = Game.builder();
 * int a = builder.addNode(Player.EVEN, 1);
 * int b = builder.addNode(Player.ODD, 2);
 * Game game = builder.addEdge(a, b).addEdge(b, a).build();
 * Justification empty = Justification.builder(game).build();
 * Justification next = empty.justify(a, DirectJustification.edgeTo(b));
 * System.out.println(next.hypothesis(a) + " at level " + next.level(a)); // prints EVEN at level 2
 * }</pre>
 *
 * <p>Maven coordinates: {@code org.paritykit:kit-justify}.
 */
module org.paritykit.justify {
  requires transitive org.paritykit.model;
  requires it.unimi.dsi.fastutil.core;

  exports org.paritykit.justify;
  exports org.paritykit.justify.analysis to
      org.paritykit.algorithms;
  exports org.paritykit.justify.engine to
      org.paritykit.algorithms;
}
