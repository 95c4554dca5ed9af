/**
 * A page on which a person walks through a model, looks at its graph and plays against the proofs
 * of its formulas, and the server that gives it to a browser on the same machine.
 *
 * <pre>{@code
 * Path model = Path.of("examples/bank.mcrl2");
 * List<Path> formulas = List.of(Path.of("examples/no-deadlock.mcf"));
 * try (Viewer viewer = Viewer.start(model, formulas, Solvers.auto())) {
 *   System.out.println(viewer.address().getHost()); // prints 127.0.0.1
 * }
 * }</pre>
 *
 * <p>The artifact is {@code org.paritykit:kit-view}. It is handed a solver: {@code Solvers} comes
 * from {@code org.paritykit:kit-algorithms}.
 */
module org.paritykit.view {
  requires transitive org.paritykit.model;
  requires org.paritykit.mucalc;
  requires com.fasterxml.jackson.core;
  requires it.unimi.dsi.fastutil.core;
  requires jdk.httpserver;

  exports org.paritykit.view;
  exports org.paritykit.view.files to
      org.paritykit.cli;
}
