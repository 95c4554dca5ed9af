package org.paritykit.process.syntax;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayDeque;
import java.util.Deque;
import org.paritykit.data.syntax.Tokens;

/**
 * Finds the conditions of one process expression before it is parsed. A condition looks like an
 * action or a bracketed process up to its arrow, and whether {@code +} ends what follows the arrow
 * depends on a {@code <>} further on.
 */
final class Conditions {
  private final IntSet starts = new IntOpenHashSet();
  private final IntSet arrowsWithElse = new IntOpenHashSet();

  /** What is known between one pair of brackets. */
  private static final class Level {
    final IntArrayList arrows = new IntArrayList(0);
    int unitStart = -1;
    boolean isAfterUnit;
    boolean isDeclaring;
  }

  /** Looks ahead to the next semicolon. */
  Conditions(Tokens tokens) {
    int mark = tokens.mark();
    Deque<Level> outer = new ArrayDeque<>();
    Level level = new Level();
    for (; !tokens.at(";") && tokens.kind() != Tokens.Kind.END; tokens.next()) {
      switch (tokens.token()) {
        case "(", "[", "{" -> {
          level.unitStart = level.unitStart < 0 ? tokens.start() : level.unitStart;
          level.isAfterUnit = true;
          outer.push(level);
          level = new Level();
        }
        case ")", "]", "}" -> level = outer.isEmpty() ? level : outer.pop();
        default -> see(tokens, level);
      }
    }
    tokens.scanFrom(mark);
  }

  private void see(Tokens tokens, Level level) {
    boolean isPrefix = !level.isAfterUnit && (tokens.at("!") || tokens.at("-") || tokens.at("#"));
    if (level.isDeclaring || tokens.at("sum")) {
      level.isDeclaring = !tokens.at(".");
    } else if (isPrefix || tokens.kind() != Tokens.Kind.SYMBOL) {
      level.unitStart = level.unitStart < 0 || level.isAfterUnit ? tokens.start() : level.unitStart;
      level.isAfterUnit = !isPrefix;
      return;
    } else if (tokens.at("->")) {
      starts.add(level.unitStart);
      level.arrows.add(tokens.start());
    } else if (tokens.at("<>") && !level.arrows.isEmpty()) {
      arrowsWithElse.add(level.arrows.popInt());
    }
    level.unitStart = -1;
    level.isAfterUnit = false;
  }

  boolean startAt(int offset) {
    return starts.contains(offset);
  }

  boolean hasElse(int arrow) {
    return arrowsWithElse.contains(arrow);
  }
}
