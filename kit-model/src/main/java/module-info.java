/** Parity games, solutions, their verifier and their file formats. */
module org.paritykit.model {
  requires transitive com.google.common;
  requires transitive org.jspecify;
  requires it.unimi.dsi.fastutil.core;
  requires com.fasterxml.jackson.core;
  requires org.apache.commons.compress;
  requires org.tukaani.xz;

  exports org.paritykit.model.game;
  exports org.paritykit.model.io;
  exports org.paritykit.model.format;
  exports org.paritykit.model.verify;
  exports org.paritykit.model.generate;
  exports org.paritykit.model.run;
  exports org.paritykit.model.text to
      org.paritykit.mucalc,
      org.paritykit.bes;
  exports org.paritykit.model.graph to
      org.paritykit.justify,
      org.paritykit.algorithms,
      org.paritykit.mucalc,
      org.paritykit.bes;
  exports org.paritykit.model.access to
      org.paritykit.justify,
      org.paritykit.algorithms,
      org.paritykit.mucalc,
      org.paritykit.bes;
  exports org.paritykit.model.explore to
      org.paritykit.mucalc;
  exports org.paritykit.model.replay;
  exports org.paritykit.model.report;
  exports org.paritykit.model.page to
      org.paritykit.mucalc,
      org.paritykit.bes;
  exports org.paritykit.model.page.access to
      org.paritykit.mucalc,
      org.paritykit.bes;
}
