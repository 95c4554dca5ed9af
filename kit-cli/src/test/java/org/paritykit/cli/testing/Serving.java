package org.paritykit.cli.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.Map;
import org.paritykit.cli.command.Commands;
import org.paritykit.cli.terminal.Terminal;

/** A call of {@code paritykit view} that runs inside this JVM until it is closed. */
public final class Serving implements AutoCloseable {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final Thread thread;
  private volatile int exit = -1;

  /** Takes arguments that are quoted as for a shell, and waits for the first line. */
  public Serving(String arguments) {
    Terminal terminal = new Terminal(InputStream.nullInputStream(), out, err, "none", Map.of());
    String call = arguments.contains("--no-open") ? arguments : arguments + " --no-open";
    thread = new Thread(() -> exit = Commands.run(ShellWords.of(call), terminal));
    thread.start();
    Waiting.until("the address", () -> out.toString(UTF_8).contains("\n") || !thread.isAlive());
    assertThat(out.toString(UTF_8)).as(err.toString(UTF_8)).endsWith("\n");
  }

  public String firstLine() {
    return out.toString(UTF_8).strip();
  }

  /** Ends the call, which must have complained of nothing. */
  @Override
  public void close() {
    thread.interrupt();
    Waiting.until("the end of the call", () -> !thread.isAlive());
    assertThat(err.toString(UTF_8)).isEmpty();
    assertThat(exit).isZero();
  }
}
