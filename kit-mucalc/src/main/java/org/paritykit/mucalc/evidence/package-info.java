/** The part of a model that a proof rests on. */
@NullMarked
package org.paritykit.mucalc.evidence;

import org.jspecify.annotations.NullMarked;
