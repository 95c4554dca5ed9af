/** Runs work beside the server, with progress, a way to cancel it, and a guard on the heap. */
@NullMarked
package org.paritykit.view.jobs;

import org.jspecify.annotations.NullMarked;
