package org.paritykit.bes.read;

import static org.paritykit.bes.rows.Equations.AND;
import static org.paritykit.bes.rows.Equations.MU;
import static org.paritykit.bes.rows.Equations.NU;
import static org.paritykit.bes.rows.Equations.OR;
import static org.paritykit.bes.rows.Symbols.NONE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Parses the chunks of one thread for {@link PlainReader}. A variable {@code Xn} is just n here.
 */
final class PlainChunk {
  private static final int SHORTEST_EQUATION = "mu X0=X0;".length();
  private static final int SHORTEST_OPERAND = "&&X0".length();

  /**
   * What a chunk holds.
   *
   * @param ends where each equation's operands end
   * @param initial the variable after {@code init}, which ends the chunk, or none
   */
  @SuppressWarnings("ArrayRecordComponent") // Parts are never compared.
  record Part(
      int[] variables, byte[] signs, byte[] operators, int[] ends, int[] operands, int initial) {}

  private byte[] bytes = {};
  private int position;
  private int count;
  private int operandCount;

  /** The length of a chunk that the arrays below are sure to hold. */
  private int room;

  private int[] variables = {};
  private byte[] signs = {};
  private byte[] operators = {};
  private int[] ends = {};
  private int[] operands = {};

  /** Returns null unless {@code source[from .. to)} is plain. Overwrites the byte after it. */
  @Nullable Part parse(byte[] source, int from, int to) {
    prepare(to - from);
    bytes = source;
    position = from;
    // No token goes on with this byte, so no loop below needs another bound.
    source[to] = 0;
    for (int first = skipSpace(); first == 'm' || first == 'n'; first = skipSpace()) {
      if (!equation(first == 'm' ? MU : NU)) {
        return null;
      }
    }
    int initial = NONE;
    if (accept("init")) {
      initial = bytes[position] == 'X' ? NONE : variable();
      if (initial == NONE || !accept(";")) {
        return null;
      }
      skipSpace();
    }
    return position == to ? part(initial) : null;
  }

  private void prepare(int length) {
    count = 0;
    operandCount = 0;
    if (length > room) {
      room = length + length / 8;
      int capacity = room / SHORTEST_EQUATION;
      variables = new int[capacity];
      signs = new byte[capacity];
      operators = new byte[capacity];
      ends = new int[capacity];
      operands = new int[room / SHORTEST_OPERAND];
    }
  }

  private Part part(int initial) {
    return new Part(
        Arrays.copyOf(variables, count),
        Arrays.copyOf(signs, count),
        Arrays.copyOf(operators, count),
        Arrays.copyOf(ends, count),
        Arrays.copyOf(operands, operandCount),
        initial);
  }

  private boolean equation(byte sign) {
    if (bytes[position + 1] != 'u' || bytes[position + 2] == 'X') {
      return false;
    }
    position += 2;
    int variable = variable();
    if (variable == NONE || skipSpace() != '=') {
      return false;
    }
    position++;
    int operator = skipSpace() == 'X' ? operands() : constant();
    if (operator == NONE || skipSpace() != ';') {
      return false;
    }
    position++;
    variables[count] = variable;
    signs[count] = sign;
    operators[count] = (byte) operator;
    ends[count++] = operandCount;
    return true;
  }

  /** Passes variables that one operator joins, and returns that. */
  private int operands() {
    int symbol = 0;
    while (true) {
      int operand = variable();
      if (operand == NONE) {
        return NONE;
      }
      operands[operandCount++] = operand;
      int next = skipSpace();
      if (next == ';') {
        return symbol == '&' ? AND : OR;
      }
      if ((next != symbol && symbol != 0)
          || (next != '&' && next != '|')
          || bytes[position + 1] != next) {
        return NONE;
      }
      symbol = next;
      position += 2;
    }
  }

  private int constant() {
    if (accept("val(true)") || accept("true")) {
      return AND;
    }
    return accept("val(false)") || accept("false") ? OR : NONE;
  }

  private int variable() {
    if (skipSpace() != 'X') {
      return NONE;
    }
    byte[] source = bytes;
    int start = position + 1;
    int index = start;
    int number = 0;
    for (int next = source[index]; next >= '0' && next <= '9'; next = source[++index]) {
      number = number * 10 + (next - '0');
    }
    position = index;
    return Word.isPlainNumber(source, start, index) ? number : NONE;
  }

  private int skipSpace() {
    byte[] source = bytes;
    int index = position;
    int next = source[index];
    while (next == ' ' || (next >= '\t' && next <= '\r')) {
      next = source[++index];
    }
    position = index;
    return next;
  }

  private boolean accept(String token) {
    skipSpace();
    for (int index = 0; index < token.length(); index++) {
      if (bytes[position + index] != token.charAt(index)) {
        return false;
      }
    }
    position += token.length();
    return true;
  }
}
