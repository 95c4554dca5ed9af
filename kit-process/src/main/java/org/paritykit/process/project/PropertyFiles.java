package org.paritykit.process.project;

import java.util.List;
import java.util.Locale;

/** Tells the files of properties by their names. */
public final class PropertyFiles {
  /** In the order in which a project looks for the file of a property. */
  public static final List<String> EXTENSIONS = List.of(".mcf", ".equ", ".ltl", ".ctl");

  private PropertyFiles() {}

  public static boolean isProperty(String fileName) {
    int dot = fileName.lastIndexOf('.');
    return dot >= 0 && EXTENSIONS.contains(fileName.substring(dot).toLowerCase(Locale.ROOT));
  }
}
