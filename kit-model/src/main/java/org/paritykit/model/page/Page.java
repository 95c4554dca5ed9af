package org.paritykit.model.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Puts sections, style, scripts and libraries into one HTML text. */
public final class Page {
  /** The build unpacks each from its Maven artifact, so no class or module path has to hold it. */
  private static final List<String> LIBRARIES = List.of("d3", "dagre");

  private static final List<String> STYLES = List.of("page", "graph");
  private static final List<String> SCRIPTS =
      List.of(
          "dom", "layers", "snake", "drawing", "graph", "stepper", "check", "replay", "game",
          "main");

  private Page() {}

  /** Returns the page for some sections, each as {@link Section#toJson} gave it. */
  public static String of(List<String> sections) {
    StringBuilder content = new StringBuilder("<style>\n");
    for (String style : STYLES) {
      content.append(resource(style + ".css"));
    }
    content.append("</style>\n<script type=\"application/json\" id=\"results\">[");
    // JSON has '<' only in strings, and without it no text can end the element.
    content.append(String.join(",\n", sections).replace("<", "\\u003c")).append("]</script>\n");
    for (String library : LIBRARIES) {
      content.append("<script>\n/* ").append(library).append("\n\n");
      content.append(resource("lib/" + library + "/LICENSE")).append("*/\n");
      content.append(resource("lib/" + library + "/" + library + ".min.js"));
      content.append("\n</script>\n");
    }
    content.append("<script type=\"module\">\n");
    for (String script : SCRIPTS) {
      content.append(resource(script + ".js"));
    }
    content.append("</script>");
    return resource("page.html").replace("<!-- content -->", content);
  }

  private static String resource(String name) {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("this build lacks the resource " + name);
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
