/** The paper's definitions, computed from a justification's arrays. Not part of the API. */
@NullMarked
package org.paritykit.justify.analysis;

import org.jspecify.annotations.NullMarked;
