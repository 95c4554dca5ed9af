/** Takes the steps of a model that a person types, and shows where they lead. */
@NullMarked
package org.paritykit.cli.simulate;

import org.jspecify.annotations.NullMarked;
