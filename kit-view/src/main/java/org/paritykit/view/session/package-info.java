/** Keeps the model and its verdicts up to date with the files, and answers the page's questions. */
@NullMarked
package org.paritykit.view.session;

import org.jspecify.annotations.NullMarked;
