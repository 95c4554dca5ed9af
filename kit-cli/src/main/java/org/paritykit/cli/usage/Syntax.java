package org.paritykit.cli.usage;

import java.util.List;

/**
 * What a command accepts, and what its help says.
 *
 * @param name the word that starts the command
 * @param operands the arguments that are not options, as the help shows them
 * @param fewestOperands how many of those it needs
 * @param mostOperands how many of those it allows
 * @param description a summary of one line, then further paragraphs
 * @param options in the order of the help
 * @param examples the arguments of calls that the help shows
 */
public record Syntax(
    String name,
    String operands,
    int fewestOperands,
    int mostOperands,
    List<String> description,
    List<Option> options,
    List<String> examples) {

  /** For {@code mostOperands}. */
  public static final int ANY = Integer.MAX_VALUE;

  /** Returns the form of a call, on one line. */
  public String synopsis() {
    return "paritykit " + name + " " + operands + " [OPTION...]";
  }
}
