/**
 * Games over vectors, explored and justified a set at a time, for the other modules of the kit.
 * Nothing in it is for users.
 *
 * <p>Maven coordinates: {@code org.paritykit:kit-symbolic}.
 */
module org.paritykit.symbolic {
  requires transitive org.paritykit.model;
  requires transitive org.paritykit.diagram;
  requires it.unimi.dsi.fastutil.core;

  exports org.paritykit.symbolic.turns to
      org.paritykit.mucalc,
      org.paritykit.bes;
  exports org.paritykit.symbolic.states to
      org.paritykit.mucalc,
      org.paritykit.bes;
  exports org.paritykit.symbolic.game to
      org.paritykit.mucalc,
      org.paritykit.bes;
  exports org.paritykit.symbolic.solve to
      org.paritykit.mucalc,
      org.paritykit.bes;
  exports org.paritykit.symbolic.proof to
      org.paritykit.mucalc,
      org.paritykit.bes;
  exports org.paritykit.symbolic.verify to
      org.paritykit.mucalc,
      org.paritykit.bes;
}
