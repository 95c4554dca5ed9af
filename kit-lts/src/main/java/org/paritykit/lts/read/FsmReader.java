package org.paritykit.lts.read;

import java.util.ArrayList;
import java.util.List;
import org.paritykit.lts.transitions.Bounds;
import org.paritykit.lts.transitions.LtsRows;
import org.paritykit.lts.transitions.LtsRowsBuilder;
import org.paritykit.lts.transitions.StateVectors;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.io.text.Cursor;
import org.paritykit.model.io.text.Text;
import org.paritykit.model.run.Limit;

/** Reads mCRL2's {@code .fsm}: parameters, states, transitions, and perhaps the initial state. */
final class FsmReader {
  private static final String RULE = "---";
  private static final String SECTIONS =
      "An .fsm file has parameters, states and transitions, with a line '---' between them.";
  private static final String PARAMETER = "A parameter is one line: NAME(COUNT) SORT \"VALUE\" ...";
  private static final String TRANSITION = "A transition is one line: FROM TO \"LABEL\"";

  /** Room for a label's quotes and for blanks after it. */
  private static final int PADDING = 4096;

  private final Text text;
  private final Cursor cursor;
  private final Bounds bounds;
  private final int maxLabel;
  private final StateVectors vectors = new StateVectors();
  private final LtsRowsBuilder rows = new LtsRowsBuilder();
  private final LabelCache labels = new LabelCache();
  private int highestId = 1;
  private boolean warnedOfQuotes;

  FsmReader(Text text, Cursor cursor) {
    this.text = text;
    this.cursor = cursor;
    this.bounds = new Bounds(text.name() + ": the model", text.settings());
    this.maxLabel = text.settings().limit(Limit.LABEL_LENGTH);
  }

  LtsRows read() {
    while (!passRule()) {
      parameter();
    }
    while (!passRule()) {
      vector();
    }
    while (cursor.skipWhitespace() != Cursor.END && cursor.peek() != '-') {
      transition();
    }
    int initial = initialState();
    compareWithVectors();
    LtsRows read =
        highestId <= vectors.count()
            ? rows.build(vectors.count(), initial, bounds)
            : rows.buildWithin(highestId, initial, bounds);
    return read.withNames(vectors.naming(read.names));
  }

  /** Passes blank lines, and the line between two sections if that comes next. */
  private boolean passRule() {
    if (cursor.skipWhitespace() == Cursor.END) {
      throw cursor.unexpected("'---'", "The file may be cut short. " + SECTIONS);
    }
    if (!cursor.accept(RULE)) {
      return false;
    }
    Lines.requireEnd(cursor, SECTIONS);
    return true;
  }

  private void parameter() {
    String name = textBefore('(').strip();
    if (name.isEmpty() || !cursor.accept('(')) {
      throw cursor.unexpected(name.isEmpty() ? "a parameter" : "'('", PARAMETER);
    }
    cursor.skipBlanks();
    long cardinality = cursor.number("the number of values");
    if (cursor.skipBlanks() != ')') {
      throw cursor.unexpected("')'", PARAMETER);
    }
    cursor.skip();
    String sort = textBefore('"').strip();
    List<String> values = new ArrayList<>();
    while (cursor.accept('"')) {
      values.add(textBefore('"'));
      if (!cursor.accept('"')) {
        throw cursor.unexpected("the quote that ends the value", PARAMETER);
      }
      cursor.skipBlanks();
    }
    Lines.requireEnd(cursor, PARAMETER);
    vectors.parameters.add(new StateVectors.Parameter(name, cardinality, sort, values));
  }

  private void vector() {
    bounds.checkStates(vectors.count() + 1L);
    int end = loadUpTo('\n');
    byte[] bytes = cursor.bytes;
    for (int index = cursor.position; index < end; index++) {
      if (Lines.isBlank(bytes[index])) {
        bytes[index] = ' ';
      } else if (!Cursor.isDigit(bytes[index])) {
        throw text.unexpected(cursor.offsetOf(index), "the number of a state's value", SECTIONS);
      }
    }
    vectors.add(bytes, cursor.position, Lines.trimEnd(bytes, cursor.position, end));
    cursor.position = end;
  }

  private void transition() {
    bounds.checkTransitions(rows.transitionCount() + 1L);
    int source = state("the state that the transition leaves");
    int target = state("the state that the transition enters");
    if (!cursor.accept('"')) {
      throw cursor.unexpected("a label in quotes", TRANSITION);
    }
    int end = loadUpTo('\n');
    int quote = Lines.lastIndexOf('"', cursor.bytes, cursor.position, end);
    if (quote < cursor.position) {
      throw text.unexpected(cursor.offsetOf(end), "the quote that ends the label", TRANSITION);
    }
    if (quote - cursor.position > maxLabel) {
      throw Lines.longLabel(text, cursor.offset());
    }
    if (Lines.lastIndexOf('"', cursor.bytes, cursor.position, quote) >= cursor.position) {
      checkInnerQuotes(Characters.decode(cursor.bytes, cursor.position, quote));
    }
    labels.forgetIfCrowded();
    int entry = labels.entry(cursor.bytes, cursor.position, quote);
    rows.add(source, labels.label(entry, rows), target);
    cursor.position = quote + 1;
    Lines.requireEnd(cursor, TRANSITION);
  }

  private void checkInnerQuotes(String label) {
    if (JoinedLines.inFsm(label)) {
      throw Lines.joined(text, cursor.offset());
    }
    if (!warnedOfQuotes) {
      warnedOfQuotes = true;
      text.warn(
          cursor.offset(),
          "this label runs to the last quote of its line, and mCRL2 would refuse it",
          "If it ends at an earlier quote, delete the rest of the line.");
    }
  }

  private int initialState() {
    if (cursor.peek() == Cursor.END) {
      return 0;
    }
    if (!passRule()) {
      throw cursor.unexpected("a transition or '---'", TRANSITION);
    }
    int initial = cursor.skipWhitespace() == Cursor.END ? 0 : state("the initial state");
    if (cursor.skipWhitespace() != Cursor.END) {
      throw cursor.unexpected("the end of the file", "The fourth section is one state's number.");
    }
    return initial;
  }

  /** Reads a state's id and the blanks after it, and returns its number from 0. */
  private int state(String what) {
    long offset = cursor.offset();
    if (cursor.peek() == '[') {
      throw Lines.probabilistic(text, offset);
    }
    long id = cursor.number(what);
    if (id == 0) {
      throw text.error(offset, "there is no state 0", "In an .fsm file, states count from 1.");
    }
    if (id > Integer.MAX_VALUE) {
      throw Lines.tooManyStates(text, offset);
    }
    highestId = Math.max(highestId, (int) id);
    cursor.skipBlanks();
    return (int) id - 1;
  }

  /** The format has no count of transitions, so this is the only sign that some are missing. */
  private void compareWithVectors() {
    if (vectors.count() > 0 && highestId != vectors.count()) {
      text.warn(
          cursor.offset(),
          "the file lists "
              + vectors.count()
              + " states, but the highest in a transition is "
              + highestId,
          highestId < vectors.count() ? "The file may be cut short." : "States may be missing.");
    }
  }

  private String textBefore(char stop) {
    int end = loadUpTo(stop);
    String before = Characters.decode(cursor.bytes, cursor.position, end);
    cursor.position = end;
    return before;
  }

  /** Brings all before a character or the line's end into the window, and returns that index. */
  private int loadUpTo(char stop) {
    int length = 0;
    do {
      byte[] bytes = cursor.bytes;
      int index = cursor.position + length;
      while (bytes[index] != stop && !Cursor.isLineEnd(bytes[index])) {
        index++;
      }
      length = index - cursor.position;
      if (length - PADDING > maxLabel) {
        throw text.pastLimit(cursor.offset(), Limit.LABEL_LENGTH, "this text is too long");
      }
    } while (cursor.position + length == cursor.limit && cursor.refill());
    return cursor.position + length;
  }
}
