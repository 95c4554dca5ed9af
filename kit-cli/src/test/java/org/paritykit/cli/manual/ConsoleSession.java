package org.paritykit.cli.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.paritykit.cli.command.Commands;
import org.paritykit.cli.terminal.Terminal;
import org.paritykit.cli.testing.ShellWords;

/** Plays the {@code console} blocks of one page; docs/development.md says what they may hold. */
final class ConsoleSession {
  private int lastExit;

  void play(String where, Block block) throws IOException {
    assertThat(block.text()).as(where).startsWith("$ ");
    for (String step :
        Splitter.on(Pattern.compile("(?m)^\\$ ")).omitEmptyStrings().split(block.text())) {
      String[] commandAndOutput = step.split("(?<!\\\\)\n", 2);
      String command = commandAndOutput[0];
      String shown = commandAndOutput[1];
      Shown.assertMatches(where + ": " + command, run(ShellWords.of(command), shown), shown);
    }
  }

  private String run(List<String> words, String shown) throws IOException {
    if (words.equals(List.of("echo", "$?"))) {
      return lastExit + "\n";
    }
    if (words.get(0).equals("cat") && words.size() == 2) {
      Path file = Path.of(words.get(1));
      return Files.readString(Files.exists(file) ? file : Files.writeString(file, shown));
    }
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    pipe(words, new byte[0], screen);
    return screen.toString(UTF_8);
  }

  private void pipe(List<String> words, byte[] input, ByteArrayOutputStream screen)
      throws IOException {
    assertThat(words.get(0)).isIn("paritykit", "./paritykit");
    int end = words.contains("|") ? words.indexOf("|") : words.indexOf(">");
    ByteArrayOutputStream out = end < 0 ? screen : new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(new ByteArrayInputStream(input), out, screen, "none", Map.of());
    lastExit = Commands.run(words.subList(1, end < 0 ? words.size() : end), terminal);
    if (words.contains("|")) {
      pipe(words.subList(end + 1, words.size()), out.toByteArray(), screen);
    } else if (end >= 0) {
      Files.write(Path.of(words.get(end + 1)), out.toByteArray());
    }
  }
}
