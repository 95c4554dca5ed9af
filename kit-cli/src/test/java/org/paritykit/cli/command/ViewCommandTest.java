package org.paritykit.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.paritykit.cli.Main;
import org.paritykit.cli.testing.Run;
import org.paritykit.cli.testing.Scratch;
import org.paritykit.cli.testing.Serving;
import org.paritykit.cli.testing.Waiting;
import org.paritykit.model.testing.Corpus;

class ViewCommandTest {
  @BeforeEach
  void enterExamples() throws IOException {
    Scratch.withFilesOf(Corpus.projectRoot().resolve("examples"));
  }

  @Test
  void aNameThatIsNoFileEndsTheCall() {
    assertThat(Run.of("view bnak.mcrl2 --no-open").refusal(2)).contains("no such file");
    assertThat(Run.of("view bank.mcrl2 '[true]false' --no-open").refusal(2)).contains("put -e");
    assertThat(Run.of("view queue.aut --spec no.mcrl2 --no-open").refusal(2)).contains("no.mcrl2");
  }

  @Test
  void aPortThatIsTakenGetsAdvice() {
    try (Serving first = new Serving("view queue.aut")) {
      int port = URI.create(first.firstLine()).getPort();
      assertThat(Run.of("view queue.aut --no-open --port " + port).refusal(2))
          .contains("cannot listen on port " + port, "--port");
    }
  }

  @Test
  void aCheckThatWouldFillTheHeapEndsAndTheNextOneRuns() throws Exception {
    Files.writeString(
        Path.of("m.mcrl2"), "act a; proc P(n: Nat) = (n != 1) -> a . P(n + 2); init P(0);");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> call =
        new ArrayList<>(List.of(java, "-Xmx64m", "-cp", System.getProperty("java.class.path")));
    call.add(Main.class.getName());
    call.addAll(List.of("view m.mcrl2 --no-open -e [true*]<true>true -e <a>true".split(" ")));
    Process server = new ProcessBuilder(call).redirectErrorStream(true).start();
    try {
      URI status = URI.create(server.inputReader(UTF_8).readLine() + "status");
      Waiting.untilAsserted(
          () ->
              assertThat(post(status))
                  .containsSubsequence("out of memory", "JAVA_OPTS", "\"verdict\":true"));
    } finally {
      server.destroy();
    }
  }

  private static String post(URI address) {
    try {
      URLConnection connection = address.toURL().openConnection(Proxy.NO_PROXY);
      connection.setDoOutput(true);
      connection.getOutputStream().close();
      try (InputStream answer = connection.getInputStream()) {
        return new String(answer.readAllBytes(), UTF_8);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void inJsonTheAddressIsAField() {
    try (Serving serving = new Serving("view queue.aut --json")) {
      assertThat(new Run(0, serving.firstLine(), "").json().get(0).get("address"))
          .asString()
          .matches("http://127\\.0\\.0\\.1:\\d+/\\w{32}/");
    }
  }
}
