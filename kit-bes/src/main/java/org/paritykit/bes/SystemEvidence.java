package org.paritykit.bes;

import java.nio.file.Path;
import org.paritykit.bes.proof.ProofText;
import org.paritykit.model.io.Output;
import org.paritykit.model.run.Settings;

/**
 * The equations that prove the value of one variable. Immutable.
 *
 * @param <V> the type of the variables
 */
public final class SystemEvidence<V> {
  private final EquationSystem<V> system;
  private final boolean value;

  SystemEvidence(EquationSystem<V> system, boolean value) {
    this.system = system;
    this.value = value;
  }

  /** {@return the value that is proved} Every variable of the subsystem has it. */
  public boolean value() {
    return value;
  }

  /**
   * {@return the subsystem, whose initial variable is the one asked about} It keeps the variables,
   * signs and order of the whole. Of a true disjunction or a false conjunction, only the operand
   * that settles it is left.
   */
  public EquationSystem<V> system() {
    return system;
  }

  /** {@return the proof in words, abridged if it is long} The last line has no line end. */
  public String explanation() {
    return ProofText.of(system.stored, value);
  }

  /**
   * Writes the subsystem in the format that the file's extension names.
   *
   * @param file where it goes
   */
  public void write(Path file) {
    Output output = Output.to(file);
    write(output, EquationFormat.of(output), Settings.defaults());
  }

  /**
   * Writes the subsystem as {@link EquationSystem#write} does; DOT and JSON give the value too.
   *
   * @param output where it goes
   * @param format any format
   * @param settings who hears warnings and progress
   */
  public void write(Output output, EquationFormat format, Settings settings) {
    format.write(system.stored, value, output, settings);
  }

  /** Returns the {@link #explanation}. */
  @Override
  public String toString() {
    return explanation();
  }
}
