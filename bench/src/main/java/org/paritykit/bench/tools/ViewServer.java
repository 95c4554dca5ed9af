package org.paritykit.bench.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;

/** A running {@code paritykit view}, which is asked what its page would ask. */
public final class ViewServer implements AutoCloseable {
  private static final Duration PAUSE = Duration.ofMillis(10);

  private final Process process;
  private final Duration timeout;
  private String address = "";
  private int model;

  ViewServer(Path launcher, Path specification, Duration timeout) throws IOException {
    this.timeout = timeout;
    this.process =
        new ProcessBuilder(launcher.toString(), "view", specification.toString(), "--no-open", "-q")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
  }

  /** Waits until the model is read, and returns its initial state. */
  public int open() throws IOException {
    address = String.valueOf(process.inputReader(UTF_8).readLine());
    if (!address.startsWith("http://127.0.0.1:")) {
      throw new IOException("it printed no address");
    }
    long start = System.nanoTime();
    String status = ask("status", "");
    while (numbers("edition", status).get(0) == 0) {
      requireTimeLeft(start);
      Uninterruptibles.sleepUninterruptibly(PAUSE);
      status = ask("status", "");
    }
    model = numbers("model", status).get(0);
    if (model == 0) {
      throw new IOException(status);
    }
    return numbers("initial", status).get(0);
  }

  /** Goes to a state, and returns the targets of the steps that are listed there. */
  public List<Integer> visit(int state) throws IOException {
    long start = System.nanoTime();
    String answer = ask("state", "model=" + model + "&state=" + state + "&search=");
    while (!numbers("job", answer).isEmpty()) {
      requireTimeLeft(start);
      answer = ask("await", "job=" + numbers("job", answer).get(0));
    }
    if (numbers("stepCount", answer).isEmpty() || answer.contains("\"isError\":true")) {
      throw new IOException(answer);
    }
    return numbers("to", answer);
  }

  private void requireTimeLeft(long start) throws IOException {
    if (System.nanoTime() - start > timeout.toNanos()) {
      throw new IOException("timeout");
    }
  }

  private String ask(String question, String form) throws IOException {
    URLConnection connection =
        URI.create(address + question).toURL().openConnection(Proxy.NO_PROXY);
    connection.setDoOutput(true);
    try (OutputStream body = connection.getOutputStream()) {
      body.write(form.getBytes(UTF_8));
    }
    try (InputStream answer = connection.getInputStream()) {
      return new String(answer.readAllBytes(), UTF_8);
    }
  }

  private static List<Integer> numbers(String field, String json) {
    return Pattern.compile("\"" + field + "\":(\\d+)")
        .matcher(json)
        .results()
        .map(found -> Integer.valueOf(found.group(1)))
        .toList();
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }
}
