package org.paritykit.model.io.text;

/** The offsets in a text at which something starts, and just before which it ends. */
public record TextRange(int start, int end) {}
