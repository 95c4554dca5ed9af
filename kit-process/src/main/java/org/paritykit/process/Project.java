package org.paritykit.process;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableMap;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;
import org.paritykit.process.project.ProjectFile;
import org.paritykit.process.project.PropertyFiles;

/**
 * A project of mCRL2's IDE: a specification, and its properties as files beside it. Immutable.
 *
 * <p>Its file is XML: {@code <root>} holds {@code <spec>FILE</spec>}, and {@code <properties>} with
 * a {@code <property>NAME</property>} for each {@code properties/NAME.mcf}, {@code .equ}, {@code
 * .ltl} or {@code .ctl}. Other elements are ignored, and no entity is resolved.
 */
public final class Project {
  private final Path specification;
  private final ImmutableMap<String, Path> properties;

  private Project(Path specification, ImmutableMap<String, Path> properties) {
    this.specification = specification;
    this.properties = properties;
  }

  /**
   * {@return the project in a file}
   *
   * @param file where it is
   * @param settings the limit on its size, and who hears of formulas that it does not list
   * @throws InputException if it cannot be read or is malformed
   */
  public static Project read(Path file, Settings settings) {
    ProjectFile listed = ProjectFile.read(Input.of(file), settings);
    Path folder = file.resolveSibling("properties");
    String[] files = requireNonNullElse(folder.toFile().list(), new String[0]);
    Arrays.sort(files);
    ImmutableMap.Builder<String, Path> properties = ImmutableMap.builder();
    try {
      for (String name : listed.properties()) {
        properties.put(name, fileOf(name, folder, files));
      }
      Project project =
          new Project(file.resolveSibling(listed.specification()), properties.buildKeepingLast());
      project.warnOfUnlisted(file, folder, files, settings);
      return project;
    } catch (InvalidPathException e) {
      throw new InputException(
          Location.of(file.toString()),
          Characters.quote(e.getInput()) + " cannot be a file name",
          "");
    }
  }

  /** Returns the first file of a property's name. An extension may be in capitals, or be listed. */
  private static Path fileOf(String property, Path folder, String[] files) {
    for (String extension : PropertyFiles.EXTENSIONS) {
      if (Files.exists(folder.resolve(property + extension))) {
        return folder.resolve(property + extension);
      }
      for (String file : files) {
        if (file.startsWith(property)
            && file.substring(property.length()).equalsIgnoreCase(extension)) {
          return folder.resolve(file);
        }
      }
    }
    return folder.resolve(PropertyFiles.isProperty(property) ? property : property + ".mcf");
  }

  private void warnOfUnlisted(Path file, Path folder, String[] files, Settings settings) {
    List<String> unlisted = new ArrayList<>();
    for (String name : files) {
      if (PropertyFiles.isProperty(name) && !properties.containsValue(folder.resolve(name))) {
        unlisted.add(Characters.harmless(name));
      }
    }
    if (!unlisted.isEmpty()) {
      settings.warn(
          new Diagnostic(
              Location.of(file.toString()),
              "not in the project's list, and so not checked: " + String.join(", ", unlisted),
              "To check one, name its file after the project's."));
    }
  }

  /** {@return the file of the specification} */
  public Path specification() {
    return specification;
  }

  /**
   * {@return the file of each property by its name, in the order of the list} One that ends in
   * {@code .equ} holds no formula, but asks whether two processes are equivalent.
   */
  public ImmutableMap<String, Path> properties() {
    return properties;
  }

  @Override
  public String toString() {
    return "Project(" + specification + ", " + properties.keySet() + ")";
  }
}
