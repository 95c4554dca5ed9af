package org.paritykit.lts.walk;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.Output;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.text.TextWriter;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.Settings;

/**
 * The {@code .trace} format: one label a line, and lines of comment that start with {@code %}. A
 * label that would not read back as itself is written as a string of JSON. Two comments have a
 * meaning: {@code % loop} before the steps that repeat for ever, and {@code % alternative 2} before
 * a label that several steps have.
 */
public final class TraceFile {
  private static final String FIRST_LINE = "% A trace";
  public static final Format FORMAT = new Format("a trace", FIRST_LINE, "trace");

  private static final String LOOP = "% loop";
  private static final String ALTERNATIVE = "% alternative ";

  private TraceFile() {}

  public static Trace read(Input input, Settings settings) {
    return parse(WholeText.readAny(input, settings));
  }

  public static Trace parse(WholeText text) {
    String all = text.string();
    List<Trace.Step> steps = new ArrayList<>();
    OptionalInt loopStart = OptionalInt.empty();
    int alternative = Trace.ANY;
    for (int start = 0, number = 1; start < all.length(); number++) {
      int end = all.indexOf('\n', start);
      end = end < 0 ? all.length() : end;
      String line = all.substring(start, end).strip();
      if (line.equals(LOOP)) {
        loopStart = OptionalInt.of(steps.size());
      } else if (line.startsWith(ALTERNATIVE) && line.matches(ALTERNATIVE + "[1-9][0-9]{0,8}")) {
        alternative = Integer.parseInt(line.substring(ALTERNATIVE.length())) - 1;
      } else if (!line.isEmpty() && line.charAt(0) != '%') {
        String label = line.charAt(0) == '"' ? unquoted(line, text, start) : line;
        steps.add(new Trace.Step(label, alternative, number));
        alternative = Trace.ANY;
      }
      start = end + 1;
    }
    return new Trace(steps, loopStart);
  }

  private static String unquoted(String line, WholeText text, int lineStart) {
    try (JsonParser parser = new JsonFactory().createParser(line)) {
      String label = parser.nextTextValue();
      if (parser.nextToken() == null) {
        return label;
      }
    } catch (IOException malformed) {
      // The error below says what a quoted label looks like.
    }
    throw text.error(
        text.string().indexOf('"', lineStart),
        "this label starts with a quote, but is no quoted text",
        "End it with a quote, and put a backslash before each quote or backslash in it.");
  }

  public static void write(Trace trace, Output output, Settings settings) {
    write(trace, "", output, settings);
  }

  /** Writes a trace, and after it a line of comment unless that is empty. */
  public static void write(Trace trace, String remark, Output output, Settings settings) {
    String text = text(trace) + (remark.isEmpty() ? "" : "% " + remark + "\n");
    TextWriter.write(output, settings, out -> out.text(text));
  }

  public static String text(Trace trace) {
    StringBuilder text = new StringBuilder(FIRST_LINE + ", for paritykit simulate --trace\n");
    for (int index = 0; index < trace.steps().size(); index++) {
      Trace.Step step = trace.steps().get(index);
      if (trace.loopStart().orElse(-1) == index) {
        text.append(LOOP).append('\n');
      }
      if (step.alternative() != Trace.ANY) {
        text.append(ALTERNATIVE).append(step.alternative() + 1).append('\n');
      }
      text.append(line(step.label())).append('\n');
    }
    return text.toString();
  }

  private static String line(String label) {
    boolean isPlain =
        !label.isEmpty()
            && label.equals(label.strip())
            && "%\"".indexOf(label.charAt(0)) < 0
            && label.chars().allMatch(character -> character >= ' ');
    return isPlain
        ? label
        : '"' + new String(JsonStringEncoder.getInstance().quoteAsString(label)) + '"';
  }
}
