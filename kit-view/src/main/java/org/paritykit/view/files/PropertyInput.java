package org.paritykit.view.files;

import java.nio.file.Path;
import org.paritykit.model.io.Input;
import org.paritykit.mucalc.formula.FormulaLanguage;

/**
 * Where a formula or an equivalence comes from.
 *
 * @param name what the page calls it
 */
public record PropertyInput(String name, Input input, FormulaLanguage language) {
  public static PropertyInput inFile(String name, Path file) {
    Input input = Input.of(file);
    return new PropertyInput(name, input, FormulaLanguage.of(input));
  }
}
