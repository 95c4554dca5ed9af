/** Boolean equation systems. */
module org.paritykit.bes {
  requires transitive org.paritykit.model;
  requires it.unimi.dsi.fastutil.core;
  requires com.fasterxml.jackson.core;
}
