/** Checks a formula on sets of states, and brings its proof back to single ones. */
@NullMarked
package org.paritykit.mucalc.sets;

import org.jspecify.annotations.NullMarked;
