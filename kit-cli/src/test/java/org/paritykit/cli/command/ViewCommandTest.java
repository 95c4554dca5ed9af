package org.paritykit.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.paritykit.cli.testing.Run;
import org.paritykit.cli.testing.Scratch;
import org.paritykit.cli.testing.Serving;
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
  void inJsonTheAddressIsAField() {
    try (Serving serving = new Serving("view queue.aut --json")) {
      assertThat(new Run(0, serving.firstLine(), "").json().get(0).get("address"))
          .asString()
          .matches("http://127\\.0\\.0\\.1:\\d+/\\w{32}/");
    }
  }
}
