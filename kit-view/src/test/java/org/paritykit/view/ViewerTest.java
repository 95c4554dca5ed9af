package org.paritykit.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paritykit.algorithms.Solvers;

/**
 * Talks to a server of its own in plain HTTP, since a client library would mend a wrong request.
 */
class ViewerTest {
  @TempDir Path folder;
  private Path model;
  private Viewer viewer;
  private String root;
  private String host;

  @BeforeEach
  void start() throws IOException {
    model = Files.writeString(folder.resolve("m.mcrl2"), "act a; init a;");
    viewer = Viewer.start(model, List.of(), Solvers.auto());
    root = viewer.address().getPath();
    host = "Host: " + viewer.address().getAuthority();
  }

  @AfterEach
  void stop() {
    viewer.close();
  }

  private String send(String request, String body, String... headers) throws IOException {
    try (Socket socket =
        new Socket(
            InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), viewer.address().getPort())) {
      String head = request + " HTTP/1.1\r\n" + String.join("\r\n", headers);
      String rest = "\r\nConnection: close\r\nContent-Length: " + body.length() + "\r\n\r\n" + body;
      socket.getOutputStream().write((head + rest).getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  @Test
  void thePageComesWithAPolicyThatAllowsNoOtherScript() throws IOException {
    assertThat(send("GET " + root, "", host))
        .startsWith("HTTP/1.1 200")
        .contains("default-src 'none'; script-src 'self';", "<html")
        .doesNotContain("unsafe");
    assertThat(send("HEAD " + root, "", host)).startsWith("HTTP/1.1 200").doesNotContain("<html");
  }

  @Test
  void nothingIsAnsweredWithoutTheSecret() throws IOException {
    String nearly = root.substring(0, root.length() - 2);
    for (String path : List.of("/", "/page.js", "/source", nearly, nearly + "x/", "/x" + root)) {
      assertThat(send("GET " + path, "", host)).startsWith("HTTP/1.1 403").doesNotContain(root);
      assertThat(send("POST " + path, "", host)).startsWith("HTTP/1.1 403");
    }
    try (Viewer other = Viewer.start(model, List.of(), Solvers.auto())) {
      assertThat(other.address().getPath()).hasSize(34).isNotEqualTo(root);
    }
  }

  @Test
  void theHostAndTheOriginMustBeOurs() throws IOException {
    String status = "POST " + root + "status";
    int port = viewer.address().getPort();
    assertThat(send(status, "", host, "Origin: http://127.0.0.1:" + port)).contains("m.mcrl2");
    assertThat(send(status, "", "Host: localhost:" + port)).contains("m.mcrl2");
    for (String headers :
        List.of(
            "Accept: */*",
            "Host: elsewhere.invalid:" + port,
            "Host: 127.0.0.1",
            host + "\r\nHost: elsewhere.invalid",
            host + "\r\nOrigin: null",
            host + "\r\nOrigin: http://127.0.0.1",
            host + "\r\nOrigin: http://elsewhere.invalid:" + port)) {
      assertThat(send(status, "", headers)).as(headers).startsWith("HTTP/1.1 403");
    }
  }

  @Test
  void noPathLeadsToAFile() throws IOException {
    for (String path : List.of("m.mcrl2", model.toString(), "../page.html", "PageFiles.class")) {
      assertThat(send("GET " + root + path, "", host)).startsWith("HTTP/1.1 404");
    }
  }

  @Test
  void aMalformedQuestionIsRefused() throws IOException {
    for (String body : List.of("", "job", "job=x", "job=-1", "job=%", "job=1&job=2")) {
      assertThat(send("POST " + root + "await", body, host)).as(body).startsWith("HTTP/1.1 400");
    }
    assertThat(send("POST " + root + "save", "label=a", host)).startsWith("HTTP/1.1 400");
  }
}
