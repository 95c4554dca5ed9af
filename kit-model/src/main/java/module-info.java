/**
 * Parity games, solutions, their verifier and their file formats. It holds no solver, and is all
 * that it takes to check another tool's answer:
 *
 * <pre>{@code
 * Game game = PgSolver.readGame(Input.ofText("game", "0 2 0 0,1; 1 3 1 1;"));
 * Solution claim = PgSolver.readSolution(Input.ofText("claim", "0 0 0; 1 1 1;"), game);
 * System.out.println(Verifier.verify(claim)); // prints valid
 * }</pre>
 *
 * <p>Its Maven coordinates are {@code org.paritykit:kit-model}.
 */
module org.paritykit.model {
  requires transitive com.google.common;
  requires transitive org.jspecify;
  requires it.unimi.dsi.fastutil.core;
  requires com.fasterxml.jackson.core;
  requires org.apache.commons.compress;
  requires org.tukaani.xz;

  exports org.paritykit.model.game;
  exports org.paritykit.model.implicit;
  exports org.paritykit.model.io;
  exports org.paritykit.model.format;
  exports org.paritykit.model.verify;
  exports org.paritykit.model.generate;
  exports org.paritykit.model.run;
  exports org.paritykit.model.io.text to
      org.paritykit.lts,
      org.paritykit.synthesis,
      org.paritykit.temporal,
      org.paritykit.process,
      org.paritykit.data,
      org.paritykit.cli,
      org.paritykit.mucalc,
      org.paritykit.bes,
      org.paritykit.view;
  exports org.paritykit.model.io.detect to
      org.paritykit.lts,
      org.paritykit.synthesis,
      org.paritykit.process,
      org.paritykit.cli,
      org.paritykit.mucalc,
      org.paritykit.bes,
      org.paritykit.view;
  exports org.paritykit.model.frontend to
      org.paritykit.lts,
      org.paritykit.synthesis,
      org.paritykit.cli,
      org.paritykit.mucalc,
      org.paritykit.bes;
  exports org.paritykit.model.io.bytes to
      org.paritykit.cli,
      org.paritykit.view;
  exports org.paritykit.model.parallel to
      org.paritykit.lts,
      org.paritykit.synthesis,
      org.paritykit.temporal,
      org.paritykit.process,
      org.paritykit.data,
      org.paritykit.cli,
      org.paritykit.justify,
      org.paritykit.algorithms,
      org.paritykit.mucalc,
      org.paritykit.bes,
      org.paritykit.view;
  exports org.paritykit.model.vector to
      org.paritykit.data,
      org.paritykit.bes,
      org.paritykit.symbolic,
      org.paritykit.process,
      org.paritykit.mucalc;
  exports org.paritykit.model.graph to
      org.paritykit.data,
      org.paritykit.symbolic,
      org.paritykit.lts,
      org.paritykit.synthesis,
      org.paritykit.temporal,
      org.paritykit.process,
      org.paritykit.justify,
      org.paritykit.algorithms,
      org.paritykit.mucalc,
      org.paritykit.bes,
      org.paritykit.view;
  exports org.paritykit.model to
      org.paritykit.lts,
      org.paritykit.synthesis,
      org.paritykit.temporal,
      org.paritykit.process,
      org.paritykit.justify,
      org.paritykit.algorithms,
      org.paritykit.mucalc,
      org.paritykit.bes,
      org.paritykit.view;
  exports org.paritykit.model.explore to
      org.paritykit.symbolic,
      org.paritykit.lts,
      org.paritykit.synthesis,
      org.paritykit.process,
      org.paritykit.bes,
      org.paritykit.mucalc;
  exports org.paritykit.model.progress to
      org.paritykit.symbolic,
      org.paritykit.lts,
      org.paritykit.process,
      org.paritykit.data,
      org.paritykit.cli,
      org.paritykit.bes,
      org.paritykit.view;
  exports org.paritykit.model.replay;
  exports org.paritykit.model.report;
  exports org.paritykit.model.report.page to
      org.paritykit.lts,
      org.paritykit.synthesis,
      org.paritykit.process,
      org.paritykit.mucalc,
      org.paritykit.bes,
      org.paritykit.view;
}
