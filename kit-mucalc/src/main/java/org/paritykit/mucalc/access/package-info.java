/** The way from an exported transition system to its rows and back. */
@NullMarked
package org.paritykit.mucalc.access;

import org.jspecify.annotations.NullMarked;
