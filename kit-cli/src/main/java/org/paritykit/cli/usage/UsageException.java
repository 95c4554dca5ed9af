package org.paritykit.cli.usage;

/** The command line asks for something that makes no sense. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String advice;

  /** Says what is wrong, and how to mend it; the advice may be empty. */
  public UsageException(String message, String advice) {
    super(message);
    this.advice = advice;
  }

  public String advice() {
    return advice;
  }
}
