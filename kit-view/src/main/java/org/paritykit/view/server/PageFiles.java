package org.paritykit.view.server;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.report.page.Page;

/** The files of the page by their names. They come from the jar, never from the disk. */
final class PageFiles {
  record Content(String type, String text) {}

  private static final List<String> SHARED_STYLES = List.of("base", "graph");
  private static final List<String> STYLES = List.of("frame", "lists", "views");
  private static final List<String> SHARED_SCRIPTS = List.of("dom", "layers", "drawing", "graph");
  private static final List<String> SCRIPTS =
      List.of(
          "parts",
          "server",
          "history",
          "walk",
          "steps",
          "run",
          "components",
          "listing",
          "source",
          "chart",
          "scene",
          "overview",
          "picture",
          "walked",
          "whole",
          "hiding",
          "marks",
          "framing",
          "finding",
          "look",
          "saving",
          "checks",
          "formula",
          "play",
          "tabs",
          "keys",
          "main");

  private PageFiles() {}

  static @Nullable Content named(String name) {
    return switch (name) {
      case "" -> new Content("text/html", own("page.html"));
      case "page.css" -> new Content("text/css", joined(SHARED_STYLES, STYLES, ".css"));
      case "page.js" -> script(joined(SHARED_SCRIPTS, SCRIPTS, ".js"));
      case "layout.js" -> script(own("scaling.js") + own("layout.js"));
      case "d3.js" -> script(Page.library("d3"));
      case "dagre.js" -> script(Page.library("dagre"));
      default -> null;
    };
  }

  private static Content script(String text) {
    return new Content("text/javascript", text);
  }

  /** Puts some parts of the report before those of this page. */
  private static String joined(List<String> shared, List<String> own, String extension) {
    StringBuilder text = new StringBuilder();
    shared.forEach(name -> text.append(Page.resource(name + extension)));
    own.forEach(name -> text.append(own(name + extension)));
    return text.toString();
  }

  private static String own(String name) {
    return Page.read(PageFiles.class.getResourceAsStream(name));
  }
}
