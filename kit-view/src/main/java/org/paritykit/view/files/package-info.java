/** Names the files of a call, reads them, and notices when they change. */
@NullMarked
package org.paritykit.view.files;

import org.jspecify.annotations.NullMarked;
