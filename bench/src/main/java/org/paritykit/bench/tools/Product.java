package org.paritykit.bench.tools;

import java.nio.file.Path;
import org.paritykit.bench.timing.Route;

/** A route, and the file that it left if it finished. */
public record Product(Route route, Path file) {
  /** Returns a file that is there from the start. */
  static Product given(Path file) {
    return new Product(Route.START, file);
  }
}
