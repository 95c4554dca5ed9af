package org.paritykit.cli.files;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.paritykit.bes.files.SystemFiles;
import org.paritykit.lts.files.ModelFiles;
import org.paritykit.lts.files.ModelOptions;
import org.paritykit.model.frontend.FileHandler;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.detect.Head;
import org.paritykit.mucalc.files.FormulaFiles;
import org.paritykit.mucalc.files.ProjectFiles;
import org.paritykit.mucalc.files.SpecificationFiles;
import org.paritykit.synthesis.files.SynthesisFiles;

/** Every kind of file that the program knows. A new one needs only a line here. */
public final class FrontEnds {
  private static final List<FileHandler> HANDLERS =
      List.of(
          new ModelFiles(ModelOptions.NONE),
          new GameFiles(),
          new SystemFiles(Map.of()),
          new FormulaFiles(),
          new SpecificationFiles(ModelOptions.NONE),
          new ProjectFiles(),
          new SynthesisFiles(Map.of()));

  private FrontEnds() {}

  /** Returns an input's format, by its content or else its extension. */
  public static Format formatOf(Input input) {
    return Head.of(input.source()).formatOrExtension(formats());
  }

  /** Returns who reads a format, if anybody does. */
  public static Optional<FileHandler> handlerOf(Format format) {
    return HANDLERS.stream().filter(handler -> handler.reads().contains(format)).findFirst();
  }

  /** Returns the extensions that some kind converts to. */
  public static List<String> targetExtensions() {
    Set<String> extensions = new LinkedHashSet<>();
    for (FileHandler handler : HANDLERS) {
      for (Format format : handler.writes()) {
        extensions.add(format.extension());
      }
    }
    return List.copyOf(extensions);
  }

  static List<Format> formats() {
    List<Format> formats = new ArrayList<>(List.of(Format.SOLUTION));
    for (FileHandler handler : HANDLERS) {
      formats.addAll(handler.reads());
      formats.addAll(handler.writes());
    }
    return formats;
  }
}
