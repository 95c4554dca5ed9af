package org.paritykit.cli.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

  /** Returns each arrow that is drawn as {@code FROM LABEL TO}, by the nodes that it touches. */
  static List<String> arrows() {
    String script =
        """
        const nodes = [...document.querySelectorAll('#graph .node')];
        const distance = (node, {x, y}) => {
          const {e, f} = node.transform.baseVal[0].matrix;
          return Math.hypot(x - e, y - f);
        };
        const nearest = point => d3.least(nodes, node => distance(node, point))
            .querySelector('title').textContent.split('\\n')[0].replace(/^(state|node) /, '');
        return [...document.querySelectorAll('#graph .arrow:not(.entry)')].map(arrow => {
          const line = arrow.querySelector('.line');
          return [nearest(line.getPointAtLength(0)), arrow.querySelector('text')?.textContent ?? '->',
              nearest(line.getPointAtLength(line.getTotalLength()))].join(' ');
        });
        """;
    return ((List<?>) browser.run(script)).stream().map(String.class::cast).toList();
  }

  /** Writes a file, and returns its name as a word of a command. */
  String file(String name, String content) throws IOException {
    return " '" + Files.writeString(folder.resolve(name), content) + "' ";
  }
}
