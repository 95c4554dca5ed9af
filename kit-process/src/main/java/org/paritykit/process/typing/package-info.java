/** From trees to behaviours: resolves actions and processes, and finds what each part needs. */
@NullMarked
package org.paritykit.process.typing;

import org.jspecify.annotations.NullMarked;
