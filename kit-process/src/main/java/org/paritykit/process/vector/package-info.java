/**
 * Describes a specification to the search by sets. Each leaf of the operator tree has a slot, or
 * one for each of its variables. Its steps are found for the slots that they read, and are then
 * matched with those of its partners by their actions, whatever states the partners are in.
 */
@NullMarked
package org.paritykit.process.vector;

import org.jspecify.annotations.NullMarked;
