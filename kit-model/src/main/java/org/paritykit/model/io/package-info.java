/** Where text comes from and goes to: files, pipes and streams, compressed or not. */
@NullMarked
package org.paritykit.model.io;

import org.jspecify.annotations.NullMarked;
