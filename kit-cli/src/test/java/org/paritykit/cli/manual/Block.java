package org.paritykit.cli.manual;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A piece of code that a page shows, from its line on. */
record Block(String language, String text, long line) {
  private static final Pattern FENCED = Pattern.compile("(?ms)^( *)```(\\w*)\n(.*?)^ *```$");
  private static final Pattern JAVADOC = Pattern.compile("(?s)<pre>\\{@code\n(.*?)\\}</pre>");

  static List<Block> ofMarkdown(String page) {
    List<Block> blocks = new ArrayList<>();
    for (Matcher fenced = FENCED.matcher(page); fenced.find(); ) {
      String text = fenced.group(3).replaceAll("(?m)^" + fenced.group(1), "");
      blocks.add(new Block(fenced.group(2), text, lineOf(page, fenced)));
    }
    return blocks;
  }

  static List<Block> ofJavadoc(String source) {
    List<Block> blocks = new ArrayList<>();
    for (Matcher code = JAVADOC.matcher(source); code.find(); ) {
      blocks.add(
          new Block("java", code.group(1).replaceAll("(?m)^ \\* ?", ""), lineOf(source, code)));
    }
    return blocks;
  }

  private static long lineOf(String page, Matcher match) {
    return page.substring(0, match.start()).lines().count() + 1;
  }
}
