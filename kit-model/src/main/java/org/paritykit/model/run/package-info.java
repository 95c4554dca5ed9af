/** What every job shares: its settings, limits, warnings, progress and the ways it fails. */
@NullMarked
package org.paritykit.model.run;

import org.jspecify.annotations.NullMarked;
