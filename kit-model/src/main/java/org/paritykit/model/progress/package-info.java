/** How far a search has come, for whoever has to say why it stopped. Not part of the API. */
@NullMarked
package org.paritykit.model.progress;

import org.jspecify.annotations.NullMarked;
