/** What the command line needs to know of this module's files. */
@NullMarked
package org.paritykit.mucalc.files;

import org.jspecify.annotations.NullMarked;
