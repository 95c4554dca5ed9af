package org.paritykit.mucalc.normal;

import com.google.common.collect.ImmutableMap;

/**
 * What a position stands for in the formula as the user wrote it.
 *
 * @param start the index in the formula's text where the subformula starts
 * @param end the index after its last character
 * @param negated whether the position holds exactly when that subformula does not
 * @param partway whether the position lies inside the regular formula of that modality, so that the
 *     text itself need not hold or fail in the state
 * @param values the data variables free at the position, outermost first, with their values
 */
public record Origin(
    int start, int end, boolean negated, boolean partway, ImmutableMap<String, String> values) {}
