package org.paritykit.model.run;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A place in an input: where a name, token or expression starts, and where it ends.
 *
 * <p>The end only says how much to underline, so two locations that start alike are equal. Where
 * something is missing, as at the end of a file, the end is the start.
 *
 * @param source the file's name as the user gave it, or a name for text that is not a file
 * @param line counts from 1; 0 when the input as a whole is meant
 * @param column counts characters from 1; 0 when the input as a whole is meant
 * @param lineText the line, abridged if it is long; empty when there is none to show
 * @param caret the index in {@code lineText} of the character at {@code column}
 * @param endLine the line of the end
 * @param endColumn the column just after the last character
 */
public record Location(
    String source, long line, long column, String lineText, int caret, long endLine, long endColumn)
    implements Serializable {

  /** Takes the start for the end if that would lie before it. */
  public Location {
    if (endLine < line || (endLine == line && endColumn < column)) {
      endLine = line;
      endColumn = column;
    }
  }

  /**
   * Names a place that ends where it starts.
   *
   * @param source the input's name
   * @param line counts from 1
   * @param column counts characters from 1
   * @param lineText the line, or empty
   * @param caret the index in {@code lineText} of the character at {@code column}
   */
  public Location(String source, long line, long column, String lineText, int caret) {
    this(source, line, column, lineText, caret, line, column);
  }

  /**
   * Names an input as a whole.
   *
   * @param source the input's name
   * @return a location without line and column
   */
  public static Location of(String source) {
    return new Location(source, 0, 0, "", 0);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Location that
        && line == that.line
        && column == that.column
        && caret == that.caret
        && Objects.equals(source, that.source)
        && Objects.equals(lineText, that.lineText);
  }

  @Override
  public int hashCode() {
    return Objects.hash(source, line, column);
  }

  /** Returns {@code FILE:LINE:COLUMN}, or just {@code FILE} for an input as a whole. */
  @Override
  public String toString() {
    return line == 0 ? source : source + ":" + line + ":" + column;
  }
}
