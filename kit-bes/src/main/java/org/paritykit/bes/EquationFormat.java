package org.paritykit.bes;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.bes.translate.SystemToGame;
import org.paritykit.bes.write.CadpWriter;
import org.paritykit.bes.write.CwiWriter;
import org.paritykit.bes.write.DependencyDotWriter;
import org.paritykit.bes.write.JsonWriter;
import org.paritykit.bes.write.Mcrl2Writer;
import org.paritykit.model.Internal;
import org.paritykit.model.format.PgSolver;
import org.paritykit.model.io.Output;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;

/**
 * A format in which a system can be written. A variable is called what its {@code toString} gives;
 * where a format cannot spell that, or two variables print the same, it gets a name of its own.
 */
public enum EquationFormat {
  /** mCRL2's text: {@code .txt}, {@code .pbes} or no extension. */
  MCRL2(Format.MCRL2_SYSTEM),
  /** CADP's blocks, which cannot hold alternation: {@code .bes}. */
  CADP(Format.CADP_SYSTEM),
  /** CWI's lines: {@code .cwi}. */
  CWI(Format.CWI_SYSTEM),
  /** The system's game: {@code .pg} or {@code .gm}. */
  PGSOLVER(Format.GAME),
  /** A picture for Graphviz, which cannot be read back: {@code .dot} or {@code .gv}. */
  DOT(Format.picture("equations")),
  /** One object for scripts, which cannot be read back: {@code .json}. */
  JSON(Format.json("variable"));

  @SuppressWarnings("ImmutableEnumChecker") // A format never changes.
  private final Format format;

  EquationFormat(Format format) {
    this.format = format;
  }

  /**
   * {@return the format that an output's extension names}
   *
   * @param output any output
   * @throws InputException if it names none
   */
  public static EquationFormat of(Output output) {
    return of(Format.forOutput(output.name(), "an equation system", formats()));
  }

  /**
   * Returns the constant for one of {@link #formats}.
   *
   * @hidden
   */
  @Internal
  public static EquationFormat of(Format format) {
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
    for (EquationFormat value : values()) {
      formats.add(value.format);
    }
    return List.copyOf(formats);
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
