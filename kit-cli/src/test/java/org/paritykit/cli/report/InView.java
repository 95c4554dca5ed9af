package org.paritykit.cli.report;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.paritykit.cli.testing.Serving;
import org.paritykit.cli.testing.Waiting;

/** Tests of the page of {@code paritykit view}, which must log nothing and ask no other server. */
abstract class InView {
  /** Two customers and one desk, which jams if it is kicked while it serves the second. */
  static final String DESK =
      """
      act  ask, hear, call, serve: Pos;
           kick;
      proc Customer(id: Pos) = ask(id) . Customer(id);
           Desk(served: Nat) = sum c: Pos. (c <= 2 && served < 3) -> hear(c) .
             (serve(c) . Desk((served + 1) mod 3) + (c == 2) -> kick . delta);
      init allow({call, serve, kick}, comm({ask | hear -> call},
             Customer(1) || Customer(2) || Desk(0)));
      """;

  static final String COUNTER =
      "act up: Nat; proc Count(n: Nat) = up(n) . Count(n + 1); init Count(0);";
  static final String NO_DEADLOCK = " -e '[true*]<true>true' ";

  static Browser browser;

  @TempDir Path folder;
  private Serving serving;

  @BeforeAll
  static void start() {
    browser = new Browser();
    browser.fixPageSize(1366, 650);
  }

  @AfterEach
  void nothingWentWrong() {
    try (Serving ended = serving) {
      if (ended != null) {
        String elsewhere =
            "return performance.getEntriesByType('resource').map(each => each.name)"
                + ".filter(name => !name.startsWith(location.href))";
        Object requests = browser.run(elsewhere);
        browser.open(URI.create("about:blank"));
        browser.assertQuiet();
        assertThat((List<?>) requests).isEmpty();
      }
    }
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  void view(String arguments) {
    serving = new Serving("view " + arguments);
    browser.downloadTo(folder);
    load();
  }

  void load() {
    browser.open(URI.create(serving.firstLine()));
    awaitIdle();
  }

  /** Writes a file whole, as an editor does, and returns its name as a word of a command. */
  String file(String name, String content) throws IOException {
    Path draft = Files.writeString(folder.resolve("draft"), content);
    return " '" + Files.move(draft, folder.resolve(name), ATOMIC_MOVE) + "' ";
  }

  void press(CharSequence... keys) {
    browser.press(keys);
    awaitIdle();
  }

  /**
   * Clicks the first element with a text, among those that a selector matches, once there is one.
   */
  void click(String selector, String text) {
    Waiting.until(text, () -> browser.click(selector, text));
    awaitIdle();
  }

  void click(String selector) {
    browser.find(selector).click();
    awaitIdle();
  }

  /** Waits until the elements that a selector matches have these texts. */
  static void await(String selector, String... texts) {
    Waiting.untilAsserted(() -> assertThat(browser.texts(selector)).containsExactly(texts));
  }

  static void awaitScript(String condition) {
    Waiting.until(condition, () -> browser.run("return " + condition).equals(true));
  }

  static void awaitIdle() {
    awaitScript(
        "document.body.ariaBusy === 'false'"
            + " && document.getElementById('canvas').ariaBusy !== 'true'");
  }

  String downloaded(String name) throws IOException {
    Path file = folder.resolve(name);
    Waiting.until(name, () -> file.toFile().length() > 0);
    return Files.readString(file);
  }

  static String text(String selector) {
    return String.join("\n", browser.texts(selector));
  }

  static List<String> steps() {
    return browser.texts("#steps code");
  }

  /** Returns the labels of the run, up to the current state. */
  static List<String> run() {
    return browser.texts("#run li:not(.ahead) code");
  }
}
