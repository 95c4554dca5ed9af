package org.paritykit.cli.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gives each bundled library its licence text, and stops the build if there is none for one. */
public final class Licences {
  /**
   * A line of the list that Maven writes: {@code (LICENCE) NAME (GROUP:ARTIFACT:VERSION - URL)}.
   */
  private static final Pattern LIBRARY =
      Pattern.compile("\\((.*?)\\) .*\\([\\w.-]+:([\\w.-]+):([\\w.-]+) - ");

  private Licences() {}

  /** Takes the folder with that list and the texts found in jars, and the folder of our copies. */
  public static void main(String[] arguments) throws IOException {
    Path notices = Path.of(arguments[0]);
    Path copies = Path.of(arguments[1]);
    List<String> lines = Files.readAllLines(notices.resolve("THIRD-PARTY.txt"));
    for (String line : lines.stream().filter(each -> each.strip().startsWith("(")).toList()) {
      Matcher library = LIBRARY.matcher(line);
      if (!library.find()) {
        throw new IllegalStateException("no library is named in: " + line);
      }
      String artifact = library.group(2);
      Path folder =
          Files.createDirectories(notices.resolve(artifact + "-" + library.group(3) + "-jar"));
      if (!hasLicence(folder)) {
        boolean isApache = library.group(1).matches(".*Apache.*2\\.0");
        // The artifacts of one project, such as jline-reader and jline-terminal, share a text.
        String project = artifact.replaceFirst("-.*", "");
        Path copy = copies.resolve((isApache ? "Apache-2.0" : project) + ".txt");
        if (!Files.exists(copy)) {
          throw new IllegalStateException(artifact + " has no licence text: put it in " + copy);
        }
        Files.copy(copy, folder.resolve("LICENSE"));
      }
    }
  }

  private static boolean hasLicence(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.anyMatch(file -> file.getFileName().toString().startsWith("LICENSE"));
    }
  }
}
