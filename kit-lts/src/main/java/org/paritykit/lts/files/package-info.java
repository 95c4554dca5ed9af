/** What the command line needs to know of this module's files. */
@NullMarked
package org.paritykit.lts.files;

import org.jspecify.annotations.NullMarked;
