package org.paritykit.mucalc;

import java.math.BigInteger;

/**
 * How much a check has explored.
 *
 * @param states the states of the model that were found
 * @param transitions the transitions that were found
 * @param nodes the nodes of the game that were built, one by one or as sets
 */
public record Explored(BigInteger states, BigInteger transitions, BigInteger nodes) {}
