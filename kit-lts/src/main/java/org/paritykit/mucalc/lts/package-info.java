/** Labelled transition systems: read from files, built in code, or explored from a function. */
@NullMarked
package org.paritykit.mucalc.lts;

import org.jspecify.annotations.NullMarked;
