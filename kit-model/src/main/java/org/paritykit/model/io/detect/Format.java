package org.paritykit.model.io.detect;

import java.util.List;
import org.paritykit.model.io.bytes.Compression;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;

/**
 * A file format. The constants are those that {@code InputKind} promises to know without any front
 * end. A front end makes its others itself, and overrides {@link #recognises} for one that it
 * reads.
 */
public class Format {
  private static final String MODEL = "a model";
  private static final String SYSTEM = "an equation system";

  public static final Format GAME = new Format("a parity game", "parity ", "pg", "gm");
  public static final Format SOLUTION = new Format("a solution", "paritysol ", "sol");
  public static final Format AUT = new Format(MODEL, "des (", "aut");
  public static final Format FSM = new Format(MODEL, "---", "fsm");
  public static final Format MCRL2_SYSTEM = new Format(SYSTEM, "pbes\n", "txt", "pbes");
  public static final Format CADP_SYSTEM = new Format(SYSTEM, "block ", "bes");
  public static final Format CWI_SYSTEM = new Format(SYSTEM, "m", "cwi"); // min or max
  public static final Format FORMULA = new Format("a formula", "", "mcf");
  public static final Format SPECIFICATION = new Format("an mCRL2 specification", "", "mcrl2");
  public static final Format UNKNOWN = new Format("text of an unknown kind", "");

  static final List<Format> BUILT_IN =
      List.of(
          GAME, SOLUTION, AUT, FSM, MCRL2_SYSTEM, CADP_SYSTEM, CWI_SYSTEM, FORMULA, SPECIFICATION);

  private final String holds;
  private final String opening;
  private final List<String> extensions;

  /**
   * Describes a format.
   *
   * @param holds what such a file holds, with its article; formats of one kind have the same words
   * @param opening how the kit starts such a file, or empty if it writes none
   * @param extensions without their dots, the usual one first
   */
  public Format(String holds, String opening, String... extensions) {
    this.holds = holds;
    this.opening = opening;
    this.extensions = List.of(extensions);
  }

  /** Returns the format of a picture for Graphviz that starts with {@code digraph NAME}. */
  public static Format picture(String name) {
    return new Format("a picture", "digraph " + name + " {\n", "dot", "gv");
  }

  /** Returns the format of a JSON object with a given first field. */
  public static Format json(String firstField) {
    return new Format("JSON", "{\"" + firstField + "\":", "json");
  }

  /**
   * Returns the format that an output's name asks for: the first, if it has no extension.
   *
   * @param subject what is to be written, with its article
   * @throws InputException if the extension is that of none
   */
  public static Format forOutput(String name, String subject, List<Format> formats) {
    String extension = Compression.extensionUnder(name);
    Format format = extension.isEmpty() ? formats.get(0) : withExtension(extension, formats);
    if (format == UNKNOWN) {
      throw new InputException(
          Location.of(name),
          subject + " cannot be written as ." + extension,
          "Let the name end in " + endings(formats) + ".");
    }
    return format;
  }

  /** Returns the first format that has an extension, or {@link #UNKNOWN}. */
  public static Format withExtension(String extension, List<Format> formats) {
    for (Format format : formats) {
      if (format.extensions.contains(extension)) {
        return format;
      }
    }
    return UNKNOWN;
  }

  /** Lists the usual extensions, as in {@code .aut, .fsm or .dot}. */
  private static String endings(List<Format> formats) {
    StringBuilder text = new StringBuilder();
    for (int index = 0; index < formats.size(); index++) {
      text.append(index == 0 ? "." : index < formats.size() - 1 ? ", ." : " or .");
      text.append(formats.get(index).extension());
    }
    return text.toString();
  }

  /** Tells whether a text is in this format for sure; by default, if the kit starts one so. */
  public boolean recognises(Head head) {
    return !opening.isEmpty() && head.text().startsWith(opening);
  }

  public final String holds() {
    return holds;
  }

  /** Tells whether one of some formats holds the same kind of thing as this one. */
  public final boolean isOfKindOf(List<Format> formats) {
    for (Format format : formats) {
      if (format.holds.equals(holds)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the usual extension. */
  public final String extension() {
    return extensions.get(0);
  }
}
