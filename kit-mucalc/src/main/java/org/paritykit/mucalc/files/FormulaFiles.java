package org.paritykit.mucalc.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.paritykit.model.frontend.FileHandler;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.detect.Head;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.process.project.PropertyFiles;

/** Formulas of the mu-calculus, and temporal ones. */
public final class FormulaFiles implements FileHandler {
  /** Only the extension tells these, since they may start with any name. */
  private static final Format TEMPORAL =
      new Format(Format.FORMULA.holds(), "", "ltl", "ctl") {
        @Override
        public boolean recognises(Head head) {
          return Format.withExtension(head.extension(), List.of(this)) != Format.UNKNOWN;
        }
      };

  /**
   * Returns the files of properties in a folder, sorted by name. Hidden files and subfolders are
   * left out.
   *
   * @throws InputException if there is none, since a suite of nothing would pass
   */
  public static List<Path> inFolder(Path folder) {
    String[] names = folder.toFile().list();
    if (names == null) {
      throw new InputException(Location.of(folder.toString()), "this folder cannot be read", "");
    }
    Arrays.sort(names);
    List<Path> files = new ArrayList<>();
    for (String name : names) {
      if (!name.startsWith(".")
          && isNamedAsProperty(name)
          && !Files.isDirectory(folder.resolve(name))) {
        files.add(folder.resolve(name));
      }
    }
    if (files.isEmpty()) {
      throw new InputException(
          Location.of(folder.toString()),
          "this folder holds no formula",
          "Their files end in .mcf, .ltl or .ctl. Subfolders are not searched.");
    }
    return files;
  }

  /** Tells whether the extension is that of a formula or an equivalence, packed or not. */
  public static boolean isNamedAsProperty(String name) {
    return PropertyFiles.EXTENSIONS.contains("." + Head.extensionOf(name));
  }

  @Override
  public String kind() {
    return "formula";
  }

  @Override
  public List<Format> reads() {
    return List.of(Format.FORMULA, TEMPORAL);
  }

  @Override
  public Map<String, Object> describe(Input input, Settings settings) {
    return Map.of("alternationDepth", Formula.read(input, settings).alternationDepth());
  }
}
