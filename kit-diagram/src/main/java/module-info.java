/**
 * Decision diagrams, for the other modules of the kit. It knows no formula, model or game, and
 * nothing in it is for users.
 *
 * <p>Maven coordinates: {@code org.paritykit:kit-diagram}.
 */
module org.paritykit.diagram {
  requires transitive org.paritykit.model;
  requires it.unimi.dsi.fastutil.core;

  exports org.paritykit.diagram.sets to
      org.paritykit.bes,
      org.paritykit.symbolic;
  exports org.paritykit.diagram.binary to
      org.paritykit.temporal,
      org.paritykit.mucalc,
      org.paritykit.synthesis;
}
