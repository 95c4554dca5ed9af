package org.paritykit.process.explore;

import java.util.Arrays;

/** A row of bytes that numbers are written to and read from, seven bits to a byte. */
final class Bytes {
  private static final int MOST_PER_NUMBER = 10;

  byte[] array = new byte[64];

  /** Where the next number goes, or is read from. */
  int position;

  /** Writes a number that is not negative. */
  void write(long number) {
    if (number < 0x80 && position < array.length) {
      array[position++] = (byte) number;
    } else {
      writeLong(number);
    }
  }

  private void writeLong(long number) {
    reserve(MOST_PER_NUMBER);
    long rest = number;
    for (; rest >= 0x80; rest >>>= 7) {
      array[position++] = (byte) (rest | 0x80);
    }
    array[position++] = (byte) rest;
  }

  void write(byte[] bytes, int from, int to) {
    reserve(to - from);
    System.arraycopy(bytes, from, array, position, to - from);
    position += to - from;
  }

  private void reserve(int more) {
    if (position + more > array.length) {
      array = Arrays.copyOf(array, Math.max(position + more, Math.multiplyExact(2, array.length)));
    }
  }

  long read() {
    long number = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = array[position++];
      number |= (long) (next & 0x7f) << shift;
      if (next >= 0) {
        return number;
      }
    }
  }
}
