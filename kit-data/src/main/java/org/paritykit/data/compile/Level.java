package org.paritykit.data.compile;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.term.Variable;

/**
 * One variable of a search for {@link Solutions}, in the order in which they get their values.
 *
 * @param candidates how to list its values; null if only a search by cases can
 * @param candidatesRead the slots that the candidates depend on
 * @param test the conjuncts that can be tested once the variable has a value
 * @param rest those and all later ones
 */
record Level(
    Variable variable,
    int slot,
    @Nullable Candidates candidates,
    BitSet candidatesRead,
    Conjunction test,
    Conjunction rest) {}
