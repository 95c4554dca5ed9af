package org.paritykit.bes;

import org.jspecify.annotations.Nullable;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.bes.translate.SystemToGame;
import org.paritykit.bes.write.CadpWriter;
import org.paritykit.bes.write.CwiWriter;
import org.paritykit.bes.write.DependencyDotWriter;
import org.paritykit.bes.write.JsonWriter;
import org.paritykit.bes.write.Mcrl2Writer;
import org.paritykit.model.format.PgSolver;
import org.paritykit.model.io.Output;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;

/**
 * A format in which a system can be written. A variable is called what its {@code toString} gives;
 * where a format cannot spell that, or two variables print the same, it gets a name of its own.
 */
public enum EquationFormat {
  /** mCRL2's text: {@code .txt}, {@code .pbes} or no extension. */
  MCRL2,
  /** CADP's blocks, which cannot hold alternation: {@code .bes}. */
  CADP,
  /** CWI's lines: {@code .cwi}. */
  CWI,
  /** The system's game: {@code .pg} or {@code .gm}. */
  PGSOLVER,
  /** A picture for Graphviz, which cannot be read back: {@code .dot} or {@code .gv}. */
  DOT,
  /** One object for scripts, which cannot be read back: {@code .json}. */
  JSON;

  /**
   * {@return the format that an output's extension names}
   *
   * @param output any output
   * @throws InputException if it names none
   */
  public static EquationFormat of(Output output) {
    return switch (output.extension()) {
      case "txt", "pbes", "" -> MCRL2;
      case "bes" -> CADP;
      case "cwi" -> CWI;
      case "pg", "gm" -> PGSOLVER;
      case "dot", "gv" -> DOT;
      case "json" -> JSON;
      default ->
          throw new InputException(
              Location.of(output.name()),
              "the extension names no format for an equation system",
              "Use .txt (mCRL2), .bes (CADP), .cwi, .pg, .dot or .json.");
    };
  }

  /** The value, if given, is that of all variables, as in evidence. */
  void write(NamedSystem<?> system, @Nullable Boolean value, Output output, Settings settings) {
    switch (this) {
      case MCRL2 -> Mcrl2Writer.write(system, output, settings);
      case CADP -> CadpWriter.write(system, output, settings);
      case CWI -> CwiWriter.write(system, output, settings);
      case PGSOLVER -> PgSolver.write(SystemToGame.translate(system), output, settings);
      case DOT -> DependencyDotWriter.write(system, value, output, settings);
      case JSON -> JsonWriter.write(system, value, output, settings);
    }
  }
}
