package org.paritykit.cli.batch;

/** How a task ended. A run of several ends with the highest of their codes. */
public enum ExitCode {
  ANSWERED(0),
  UNEXPECTED(1),
  BAD_INPUT(2),
  EXHAUSTED(3),
  BUG(4);

  private final int number;

  ExitCode(int number) {
    this.number = number;
  }

  public int number() {
    return number;
  }

  ExitCode orWorse(ExitCode other) {
    return other.number > number ? other : this;
  }
}
