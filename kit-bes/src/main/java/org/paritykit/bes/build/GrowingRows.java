package org.paritykit.bes.build;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;

/** Compressed rows that grow at their end, each with an operator. */
final class GrowingRows {
  int count;
  int[] offsets = new int[17];
  int[] operands = new int[16];
  byte[] operators = new byte[16];

  int operandCount() {
    return offsets[count];
  }

  void add(byte operator, int[] source, int from, int width) {
    reserve(1, width);
    System.arraycopy(source, from, operands, offsets[count], width);
    operators[count] = operator;
    offsets[count + 1] = offsets[count] + width;
    count++;
  }

  void addAll(GrowingRows other) {
    reserve(other.count, other.operandCount());
    int start = operandCount();
    System.arraycopy(other.operands, 0, operands, start, other.operandCount());
    System.arraycopy(other.operators, 0, operators, count, other.count);
    for (int row = 1; row <= other.count; row++) {
      offsets[count + row] = start + other.offsets[row];
    }
    count += other.count;
  }

  private void reserve(int rows, int width) {
    if (count + rows > operators.length) {
      operators = ByteArrays.grow(operators, count + rows);
      offsets = IntArrays.ensureCapacity(offsets, operators.length + 1);
    }
    if (operandCount() + width > operands.length) {
      operands = IntArrays.grow(operands, operandCount() + width);
    }
  }
}
