package org.paritykit.cli.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.paritykit.cli.testing.Run;
import org.paritykit.model.report.Report;

/** Tests that open reports in a browser, which must stay offline and log nothing. */
abstract class InBrowser {
  static Browser browser;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    browser = new Browser();
  }

  @AfterEach
  void nothingWentWrong() {
    browser.assertQuietAndOffline();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  void open(Report report) {
    Path page = folder.resolve("report.html");
    report.write(page);
    browser.open(page);
  }

  /** Runs a command with {@code --report}, and opens the page. */
  Run open(String arguments) {
    Path page = folder.resolve("report.html");
    Run run = Run.of(arguments + " --report '" + page + "'");
    run.answer();
    browser.open(page);
    return run;
  }

  /** Writes a file, and returns its name as a word of a command. */
  String file(String name, String content) throws IOException {
    return " '" + Files.writeString(folder.resolve(name), content) + "' ";
  }
}
