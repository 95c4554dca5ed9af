package org.paritykit.view.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.net.InetAddresses;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.paritykit.view.jobs.Jobs;
import org.paritykit.view.jobs.Problem;
import org.paritykit.view.server.PageFiles.Content;
import org.paritykit.view.session.Form;
import org.paritykit.view.session.Questions;

/**
 * The JDK's server, on the loopback address. Other users of the machine can reach that too, and so
 * can any site that the browser has open. So a request needs the secret in its path, our own name
 * as its {@code Host}, which a site that points its name at this machine does not send, and no
 * {@code Origin} but ours.
 */
public final class LocalServer implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";
  private static final int SECRET_BYTES = 16;
  private static final int LONGEST_QUESTION = 64 << 20;
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:;"
          + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private final Questions questions;
  private final String root = "/" + secret() + "/";
  private final HttpServer server;
  private final ExecutorService threads =
      Executors.newCachedThreadPool(
          new ThreadFactoryBuilder().setNameFormat("paritykit-request").setDaemon(true).build());

  /** Starts to listen, on a free port if that is 0. */
  public LocalServer(int port, Questions questions) {
    this.questions = questions;
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddresses.forString(LOOPBACK), port), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext("/", this::handle);
    server.setExecutor(threads);
    server.start();
  }

  private static String secret() {
    byte[] bytes = new byte[SECRET_BYTES];
    new SecureRandom().nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }

  public URI address() {
    return URI.create("http://" + LOOPBACK + ":" + server.getAddress().getPort() + root);
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = String.valueOf(exchange.getRequestURI().getRawPath());
      if (!isFromOurPage(exchange.getRequestHeaders()) || !hasSecret(path)) {
        refuse(exchange, 403, "Open the whole address that 'paritykit view' has printed.");
      } else if (exchange.getRequestMethod().equals("POST")) {
        answer(exchange, path.substring(root.length()));
      } else {
        Content file = PageFiles.named(path.substring(root.length()));
        if (file == null) {
          refuse(exchange, 404, "The page has no such part.");
        } else {
          send(exchange, 200, file);
        }
      }
    }
  }

  private boolean isFromOurPage(Headers headers) {
    int port = server.getAddress().getPort();
    // Browsers leave out the port that is the default.
    String suffix = port == 80 ? "" : ":" + port;
    String host = String.join(",", headers.getOrDefault("Host", List.of()));
    return (host.equals(LOOPBACK + suffix) || host.equals("localhost" + suffix))
        && headers.getOrDefault("Origin", List.of()).stream().allMatch(("http://" + host)::equals);
  }

  /** Takes equally long however much of the secret is right. */
  private boolean hasSecret(String path) {
    String start = path.substring(0, Math.min(path.length(), root.length()));
    return MessageDigest.isEqual(root.getBytes(UTF_8), start.getBytes(UTF_8));
  }

  private void answer(HttpExchange exchange, String question) throws IOException {
    byte[] body = exchange.getRequestBody().readNBytes(LONGEST_QUESTION + 1);
    if (body.length > LONGEST_QUESTION) {
      refuse(exchange, 413, "That is too long for the page.");
      return;
    }
    try {
      String answer = questions.answer(question, new Form(new String(body, UTF_8)));
      send(exchange, 200, new Content("application/json", answer));
    } catch (Form.MalformedException e) {
      refuse(exchange, 400, String.valueOf(e.getMessage()));
    } catch (RuntimeException | OutOfMemoryError e) {
      send(exchange, 200, new Content("application/json", Jobs.failure(Problem.errors(e))));
    }
  }

  private static void refuse(HttpExchange exchange, int status, String why) throws IOException {
    send(exchange, status, new Content("text/plain", why + "\n"));
  }

  private static void send(HttpExchange exchange, int status, Content content) throws IOException {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", content.type() + "; charset=utf-8");
    headers.set("Content-Security-Policy", POLICY);
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Referrer-Policy", "same-origin");
    headers.set("Cache-Control", "no-store");
    if (exchange.getRequestMethod().equals("HEAD")) {
      exchange.sendResponseHeaders(status, -1);
    } else {
      byte[] bytes = content.text().getBytes(UTF_8);
      exchange.sendResponseHeaders(status, bytes.length);
      exchange.getResponseBody().write(bytes);
    }
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
