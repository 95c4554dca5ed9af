/**
 * The data language of mCRL2: its tokens, terms, sorts and values, and an evaluator. It knows no
 * formula, process or equation system, and serves only the kit's own front ends.
 */
module org.paritykit.data {
  requires transitive org.paritykit.model;
  requires it.unimi.dsi.fastutil.core;
  requires org.objectweb.asm;

  exports org.paritykit.data.syntax to
      org.paritykit.lts,
      org.paritykit.process,
      org.paritykit.mucalc,
      org.paritykit.bes;
  exports org.paritykit.data.term to
      org.paritykit.process,
      org.paritykit.mucalc,
      org.paritykit.bes;
  exports org.paritykit.data.typing to
      org.paritykit.process,
      org.paritykit.mucalc,
      org.paritykit.bes;
  exports org.paritykit.data.value to
      org.paritykit.process,
      org.paritykit.mucalc,
      org.paritykit.bes;
  exports org.paritykit.data.evaluate to
      org.paritykit.process,
      org.paritykit.mucalc,
      org.paritykit.bes;
  exports org.paritykit.data.compile to
      org.paritykit.process,
      org.paritykit.mucalc,
      org.paritykit.bes;
  exports org.paritykit.data.linear to
      org.paritykit.process,
      org.paritykit.bes;
  exports org.paritykit.data.growth to
      org.paritykit.process,
      org.paritykit.bes;
}
