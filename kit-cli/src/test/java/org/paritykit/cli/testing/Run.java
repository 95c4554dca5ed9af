package org.paritykit.cli.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.paritykit.cli.command.Commands;
import org.paritykit.cli.terminal.Terminal;

/** What one call of the program, inside this JVM, ended with and printed. */
public record Run(int exit, String out, String err) {

  /** Runs arguments that are quoted as for a shell. */
  public static Run of(String arguments) {
    return withInput("", arguments);
  }

  public static Run withInput(String input, String arguments) {
    return of(new ByteArrayInputStream(input.getBytes(UTF_8)), arguments, "none", Map.of());
  }

  public static Run of(
      InputStream in, String arguments, String terminals, Map<String, String> environment) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(in, out, err, terminals, environment);
    int exit = Commands.run(ShellWords.of(arguments), terminal);
    return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Returns standard output of a run that must have gone well. */
  public String answer() {
    assertThat(exit).as(err).isZero();
    return out;
  }

  /** Returns standard error of a run that must have ended so, without an answer. */
  public String refusal(int expectedExit) {
    assertThat(exit).as(err).isEqualTo(expectedExit);
    assertThat(out).isEmpty();
    assertThat(err).doesNotContain("\tat ");
    return err;
  }

  /** Returns the objects on standard output, which must hold nothing else. */
  public List<Map<String, Object>> json() {
    return out.lines().map(Json::object).toList();
  }
}
