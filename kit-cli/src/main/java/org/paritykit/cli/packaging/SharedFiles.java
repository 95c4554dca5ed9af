package org.paritykit.cli.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.paritykit.cli.command.Commands;
import org.paritykit.cli.usage.Help;

/** Writes the archive's {@code share} folder: the man page and the shell completion. */
public final class SharedFiles {
  private SharedFiles() {}

  public static void main(String[] arguments) throws IOException {
    Path share = Path.of(arguments[0]);
    write(share.resolve("man/man1"), "paritykit.1", ManPage.of(Commands.syntaxes()));
    write(
        share.resolve("bash-completion/completions"),
        "paritykit",
        Help.completion(Commands.syntaxes()));
  }

  private static void write(Path folder, String name, String text) throws IOException {
    Files.writeString(Files.createDirectories(folder).resolve(name), text);
  }
}
