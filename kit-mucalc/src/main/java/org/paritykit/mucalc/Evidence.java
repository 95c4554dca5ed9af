package org.paritykit.mucalc;

import java.nio.file.Path;
import java.util.List;
import org.paritykit.lts.transitions.LtsRows;
import org.paritykit.model.Internal;
import org.paritykit.model.io.Output;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.mucalc.lts.LtsFormat;

/** The part of a model that proves a verdict: the formula has the same one on it. Immutable. */
public final class Evidence {
  private final LtsRows rows;
  private final String formula;
  private final boolean verdict;
  private final Settings settings;

  Evidence(LtsRows rows, String formula, boolean verdict, Settings settings) {
    this.rows = rows;
    this.formula = formula;
    this.verdict = verdict;
    this.settings = settings;
  }

  /**
   * Refuses an output that evidence cannot be written to, which is worth knowing before a check.
   *
   * @param output where evidence is to go
   * @throws InputException if its extension names no format of evidence
   */
  public static void requireFormat(Output output) {
    Format.forOutput(output.name(), "evidence", formats());
  }

  /**
   * Returns the formats of evidence.
   *
   * @hidden
   */
  @Internal
  public static List<Format> formats() {
    return List.of(Format.AUT, Format.picture("model"), Format.json("formula"));
  }

  /**
   * {@return the evidence as a model} Its states are numbered from 0, the initial one, and {@link
   * Lts#id} gives the numbers that they have in the checked model.
   */
  public Lts model() {
    return Lts.of(rows);
  }

  /**
   * Writes a file, in the format that its extension names.
   *
   * @param path ends in {@code .aut}, {@code .dot} or {@code .json}
   * @throws InputException if it has another extension
   */
  public void write(Path path) {
    write(Output.to(path));
  }

  /**
   * Writes the format that an output's extension names, or {@code .aut} if it has none. In {@code
   * .aut} the states count from 0; {@code .dot} and {@code .json} keep the model's numbers.
   *
   * @param output where it goes
   * @throws InputException if the extension is another
   */
  public void write(Output output) {
    requireFormat(output);
    if (output.extension().equals("json")) {
      output.write(stream -> EvidenceJson.write(formula, verdict, rows, stream, settings));
    } else {
      model().write(output, LtsFormat.of(output), settings);
    }
  }

  @Override
  public String toString() {
    return "Evidence(" + rows.stateCount + " states, " + rows.transitionCount() + " transitions)";
  }
}
