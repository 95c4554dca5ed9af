package org.paritykit.model.frontend;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.Output;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.run.Settings;

/** One kind of file that a front end reads: its formats, and what info and convert do with it. */
public interface FileHandler {
  /** The options of convert that only some kinds take. */
  enum Flag {
    MIN_PARITY,
    RENUMBER
  }

  /** Returns one word for this kind, as JSON has it. */
  String kind();

  List<Format> reads();

  /** Returns numbers, strings, lists of names, and maps of counts, by their names in JSON. */
  Map<String, Object> describe(Input input, Settings settings);

  /** Throws the errors of an input and passes on its warnings, without exploring anything. */
  default void lint(Input input, Settings settings) {
    describe(input, settings);
  }

  /** Returns the formats that this kind converts to, the usual one first. */
  default List<Format> writes() {
    return List.of();
  }

  /** Returns a handler that reads with other values for the parameters of a file, if it has any. */
  default @Nullable FileHandler withParameters(Map<String, Integer> values) {
    return null;
  }

  default Set<Flag> flags() {
    return Set.of();
  }

  /** Writes an input in one of {@link #writes}, with some of {@link #flags}. */
  default void convert(
      Input input, Output output, Format format, Set<Flag> flags, Settings settings) {
    throw new IllegalArgumentException(kind() + " has no other format");
  }
}
