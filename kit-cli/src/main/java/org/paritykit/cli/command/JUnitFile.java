package org.paritykit.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Joiner;
import com.google.common.xml.XmlEscapers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.cli.batch.Outcome;
import org.paritykit.cli.batch.Printer;
import org.paritykit.cli.usage.Option;
import org.paritykit.model.io.Output;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.detect.Head;

/**
 * The results of a call as JUnit XML, one case each. Unlike other outputs, it is written when some
 * of them are errors too. An answer fails if it has a {@linkplain Answer#complaint complaint}.
 */
final class JUnitFile {
  static final Option OPTION =
      Option.valued("--junit", "FILE", "Write the results as JUnit XML, also if there are errors.");

  private final Printer printer;
  private final String suite;
  private final @Nullable Output output;

  JUnitFile(Call call, String command) {
    this.printer = call.printer;
    this.suite = "paritykit." + command;
    this.output =
        call.arguments.has(OPTION) ? call.files.outputs().inAnyCase(OPTION, new Xml()) : null;
  }

  /** Writes the results so far, if that is asked for. */
  void write() {
    if (output != null) {
      byte[] bytes = text(printer.outcomes()).getBytes(UTF_8);
      output.write(stream -> stream.write(bytes));
    }
  }

  private String text(List<Outcome> outcomes) {
    StringBuilder cases = new StringBuilder();
    int failures = 0;
    int errors = 0;
    long nanos = 0;
    for (Outcome outcome : outcomes) {
      errors += outcome.isError() ? 1 : 0;
      failures += outcome.isError() || outcome.complaint().isEmpty() ? 0 : 1;
      nanos += outcome.nanos();
      addCase(outcome, cases);
    }
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuite"
        + attribute("name", suite)
        + attribute("tests", outcomes.size())
        + attribute("failures", failures)
        + attribute("errors", errors)
        + attribute("time", seconds(nanos))
        + (">\n" + cases + "</testsuite>\n");
  }

  private void addCase(Outcome outcome, StringBuilder cases) {
    List<String> values = new ArrayList<>();
    for (int index = 1; index < outcome.subject().fields().size(); index += 2) {
      values.add(outcome.subject().fields().get(index));
    }
    cases.append("  <testcase").append(attribute("classname", suite));
    cases
        .append(attribute("name", String.join(" ", values)))
        .append(attribute("time", seconds(outcome.nanos())));
    String complaint = outcome.complaint().stripTrailing();
    if (complaint.isEmpty() && outcome.warnings().isEmpty()) {
      cases.append("/>\n");
      return;
    }
    cases.append(">\n");
    if (!complaint.isEmpty()) {
      String message = attribute("message", complaint.lines().findFirst().orElseThrow());
      cases.append(element(outcome.isError() ? "error" : "failure", message, complaint));
    }
    if (!outcome.warnings().isEmpty()) {
      cases.append(element("system-err", "", Joiner.on('\n').join(outcome.warnings())));
    }
    cases.append("  </testcase>\n");
  }

  private static String element(String name, String attributes, String text) {
    String content = XmlEscapers.xmlContentEscaper().escape(text);
    return "    <" + name + attributes + ">" + content + "</" + name + ">\n";
  }

  private static String attribute(String name, Object value) {
    return " " + name + "=\"" + XmlEscapers.xmlAttributeEscaper().escape(value.toString()) + "\"";
  }

  private static String seconds(long nanos) {
    return BigDecimal.valueOf(nanos / 1_000_000, 3).toPlainString();
  }

  /** Of all XML, only the results of tests may be replaced. */
  private static final class Xml extends Format {
    Xml() {
      super("the results of tests", "", "xml");
    }

    @Override
    public boolean recognises(Head head) {
      return head.text().startsWith("<") && head.text().contains("<testsuite");
    }
  }
}
