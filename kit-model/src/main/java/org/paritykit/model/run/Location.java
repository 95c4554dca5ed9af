package org.paritykit.model.run;

import java.io.Serializable;

/**
 * A place in an input.
 *
 * @param source the file's name as the user gave it, or a name for text that is not a file
 * @param line counts from 1; 0 when the input as a whole is meant
 * @param column counts characters from 1; 0 when the input as a whole is meant
 * @param lineText the line, abridged if it is long; empty when there is none to show
 * @param caret the index in {@code lineText} of the character at {@code column}
 */
public record Location(String source, long line, long column, String lineText, int caret)
    implements Serializable {

  /**
   * Names an input as a whole.
   *
   * @param source the input's name
   * @return a location without line and column
   */
  public static Location of(String source) {
    return new Location(source, 0, 0, "", 0);
  }

  /** Returns {@code FILE:LINE:COLUMN}, or just {@code FILE} for an input as a whole. */
  @Override
  public String toString() {
    return line == 0 ? source : source + ":" + line + ":" + column;
  }
}
