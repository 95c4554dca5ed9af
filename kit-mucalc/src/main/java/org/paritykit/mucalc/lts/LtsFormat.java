package org.paritykit.mucalc.lts;

import org.paritykit.model.io.Output;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;

/** A format in which a transition system can be written. */
public enum LtsFormat {
  /** The Aldebaran format of CADP and mCRL2. States count from 0. */
  AUT,
  /** mCRL2's format, with the states' values if they came from one. States count from 1. */
  FSM,
  /** A picture for Graphviz, with the states' ids and names. It cannot be read back. */
  DOT;

  /**
   * {@return the format that an output's extension names} Without an extension, it is {@link #AUT}.
   *
   * @param output any output
   * @throws InputException if the extension names none of these
   */
  public static LtsFormat of(Output output) {
    return switch (output.extension()) {
      case "aut", "" -> AUT;
      case "fsm" -> FSM;
      case "dot", "gv" -> DOT;
      default ->
          throw new InputException(
              Location.of(output.name()),
              "a model cannot be written as ." + output.extension(),
              "Let the name end in .aut, .fsm or .dot.");
    };
  }
}
