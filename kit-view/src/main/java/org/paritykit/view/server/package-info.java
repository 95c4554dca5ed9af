/** Serves the page over HTTP, to this machine and to whoever has its secret address. */
@NullMarked
package org.paritykit.view.server;

import org.jspecify.annotations.NullMarked;
