package org.paritykit.process.vector;

import org.paritykit.data.value.Value;

/**
 * The local states from which some steps were found.
 *
 * @param read the values of the group's slots
 * @param term those as a term, with placeholders for the leaf's other slots
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Origin(LeafSlots leaf, int group, int[] read, Value term) {}
