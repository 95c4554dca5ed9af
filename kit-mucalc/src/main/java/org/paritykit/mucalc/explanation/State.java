package org.paritykit.mucalc.explanation;

/**
 * A state as the model's author knows it.
 *
 * @param id its number in the model's own text
 * @param name its parameters' values, or the text of the object behind it; else empty
 */
public record State(long id, String name) {}
