/** Parity game solvers, each an order of Justify steps. */
module org.paritykit.algorithms {
  requires transitive org.paritykit.justify;
  requires it.unimi.dsi.fastutil.core;
}
