package org.paritykit.cli.batch;

import java.util.List;

/**
 * What a result is about.
 *
 * @param name how an error without a location of its own names it
 * @param fields JSON names and values in turn, which open its object whether it fails or not
 */
public record Subject(String name, List<String> fields) {

  /** Errors call standard input as its readers do; JSON repeats the argument. */
  public static Subject file(String name) {
    return new Subject(name.equals("-") ? "<stdin>" : name, List.of("file", name));
  }
}
