package org.paritykit.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.paritykit.cli.batch.Batch;
import org.paritykit.cli.batch.Printer;
import org.paritykit.cli.usage.Option;
import org.paritykit.model.io.Output;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.detect.Head;
import org.paritykit.model.report.Report;
import org.paritykit.model.run.Diagnostic;

/** Gathers the results of one call into the page that {@code --report} names. */
final class Reports {
  static final Option OPTION =
      Option.valued("--report", "FILE.html", "Write a page that shows the results.");

  private final Batch batch;
  private final Printer printer;
  private final Optional<Output> output;
  private final int results;
  private final SortedMap<Integer, Report> parts = new TreeMap<>();

  Reports(Call call, int results) {
    this.batch = call.batch;
    this.printer = call.printer;
    this.output = call.arguments.has(OPTION) ? Optional.of(Page.namedBy(call)) : Optional.empty();
    this.results = results;
  }

  boolean areWanted() {
    return output.isPresent();
  }

  synchronized void add(int index, Report part) {
    parts.put(index, part);
  }

  /** Writes the page unless a result is missing, since a failed run replaces no file. */
  synchronized void write() {
    List<List<Diagnostic>> warnings = printer.warningsOfAnswers();
    if (output.isPresent() && warnings.size() == results) {
      List<Report> all = new ArrayList<>();
      parts.forEach((index, part) -> all.add(part.withWarnings(warnings.get(index))));
      batch.share(
          output.get().name(),
          List.of(),
          settings -> {
            Report page = Report.join(all);
            page.write(output.get());
            return page;
          });
    }
  }

  /** Of all web pages, only a report may be replaced. */
  private static final class Page extends Format {
    Page() {
      super("a report", "", "html", "htm");
    }

    static Output namedBy(Call call) {
      return call.files.outputs().usually(OPTION, 1, List.of(new Page())).output();
    }

    @Override
    public boolean recognises(Head head) {
      return head.text().startsWith("<!DOCTYPE html>")
          && head.text().contains("<title>ParityKit</title>");
    }
  }
}
