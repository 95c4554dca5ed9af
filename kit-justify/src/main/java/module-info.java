/** Justifications and the Justify operation. */
module org.paritykit.justify {
  requires transitive org.paritykit.model;
  requires it.unimi.dsi.fastutil.core;
}
