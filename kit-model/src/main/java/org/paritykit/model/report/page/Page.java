package org.paritykit.model.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.paritykit.model.run.Diagnostic;

/** Puts sections, style, scripts and libraries into one HTML text. */
public final class Page {
  /** The build unpacks each from its Maven artifact, so no class or module path has to hold it. */
  private static final List<String> LIBRARIES = List.of("d3", "dagre");

  private static final List<String> STYLES = List.of("base", "page", "graph");
  private static final List<String> SCRIPTS =
      List.of(
          "dom", "layers", "snake", "drawing", "graph", "stepper", "replay", "solved", "warnings");

  /** A section as it was when it was put on the page. */
  public record Entry(String json, String script, ImmutableSet<Diagnostic> warnings) {
    public Entry(Section section) {
      this(section.toJson(), read(section.script()), ImmutableSet.of());
    }

    public Entry withWarnings(List<Diagnostic> more) {
      return new Entry(json, script, ImmutableSet.copyOf(Iterables.concat(warnings, more)));
    }
  }

  private Page() {}

  public static String of(List<Entry> entries) {
    StringJoiner results = new StringJoiner(",\n");
    StringJoiner warnings = new StringJoiner(",\n");
    Set<String> views = new LinkedHashSet<>();
    for (Entry entry : entries) {
      results.add(entry.json());
      warnings.add(WarningsJson.of(entry.warnings()));
      views.add(entry.script());
    }
    StringBuilder content = new StringBuilder("<style>\n");
    for (String style : STYLES) {
      content.append(resource(style + ".css"));
    }
    content.append("</style>\n");
    content.append(data("results", results)).append(data("warnings-of-results", warnings));
    for (String library : LIBRARIES) {
      content.append("<script>\n").append(library(library)).append("\n</script>\n");
    }
    content.append("<script type=\"module\">\n");
    for (String script : SCRIPTS) {
      content.append(resource(script + ".js"));
    }
    content.append(String.join("", views)).append(resource("main.js")).append("</script>");
    return resource("page.html").replace("<!-- content -->", content);
  }

  private static String data(String id, StringJoiner items) {
    // JSON has '<' only in strings, and without it no text can end the element.
    String array = "[" + items.toString().replace("<", "\\u003c") + "]";
    return "<script type=\"application/json\" id=\"" + id + "\">" + array + "</script>\n";
  }

  /** Returns the script of a library, which starts with its licence. */
  public static String library(String name) {
    String licence = resource("lib/" + name + "/LICENSE");
    String script = resource("lib/" + name + "/" + name + ".min.js");
    return "/* " + name + "\n\n" + licence + "*/\n" + script;
  }

  /** Returns one of the styles or scripts. */
  public static String resource(String name) {
    return read(Page.class.getResourceAsStream(name));
  }

  public static String read(InputStream resource) {
    try (InputStream in = requireNonNull(resource, "this build lacks a part of the page")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
