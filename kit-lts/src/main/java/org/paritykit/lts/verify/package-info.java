/**
 * Checks that a relation is what it is said to be, by code that shares nothing with what found it.
 */
@NullMarked
package org.paritykit.lts.verify;

import org.jspecify.annotations.NullMarked;
