package org.paritykit.bench.inputs;

import java.nio.file.Path;
import java.util.List;

/** Uncompressed files to measure on. They are made when a section first asks for them. */
public interface Inputs {
  List<Path> games();

  List<Check> checks();

  List<Path> systems();

  /** Returns the mCRL2 specifications that have an initial process. */
  List<Path> specifications();

  /** Returns checks on some of the {@link #specifications}. */
  List<SpecificationCheck> specificationChecks();

  /** Returns formulas of LTL. */
  List<String> ltlFormulas();

  List<TwoForms> twoForms();

  List<SynthesisTask> synthesisTasks();

  List<Reduction> reductions();

  List<Design> designs();

  /** Returns a file's name without folder and extensions. */
  static String stem(Path file) {
    return String.valueOf(file.getFileName())
        .replaceFirst("(\\.(pg|gm|aut|fsm|mcrl2|mcf|bes|cwi|txt))+$", "");
  }
}
