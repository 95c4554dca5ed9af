package org.paritykit.mucalc.lts;

import java.util.ArrayList;
import java.util.List;
import org.paritykit.model.Internal;
import org.paritykit.model.io.Output;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.run.InputException;

/** A format in which a transition system can be written. */
public enum LtsFormat {
  /** The Aldebaran format of CADP and mCRL2. States count from 0. */
  AUT(Format.AUT),
  /** mCRL2's format, with the states' values if they came from one. States count from 1. */
  FSM(Format.FSM),
  /** A picture for Graphviz, with the states' ids and names. It cannot be read back. */
  DOT(Format.picture("model"));

  @SuppressWarnings("ImmutableEnumChecker") // A format never changes.
  private final Format format;

  LtsFormat(Format format) {
    this.format = format;
  }

  /**
   * {@return the format that an output's extension names} Without an extension, it is {@link #AUT}.
   *
   * @param output any output
   * @throws InputException if the extension names none of these
   */
  public static LtsFormat of(Output output) {
    return of(Format.forOutput(output.name(), "a model", formats()));
  }

  /**
   * Returns the constant for one of {@link #formats}.
   *
   * @hidden
   */
  @Internal
  public static LtsFormat of(Format format) {
    return values()[formats().indexOf(format)];
  }

  /**
   * Returns what the constants stand for, in their order.
   *
   * @hidden
   */
  @Internal
  public static List<Format> formats() {
    List<Format> formats = new ArrayList<>();
    for (LtsFormat value : values()) {
      formats.add(value.format);
    }
    return List.copyOf(formats);
  }
}
