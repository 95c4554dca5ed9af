package org.paritykit.cli.batch;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.paritykit.cli.terminal.Channel;

/** What a task found, for people and for programs. */
public interface Answer {

  /** Writes the answer for a person. */
  void print(Channel out);

  /** Writes the fields that follow those of the task's {@link Subject}. */
  void writeFields(JsonGenerator json) throws IOException;

  default ExitCode exitCode() {
    return ExitCode.ANSWERED;
  }

  /** Returns why this counts as a failed test, in a line and then any details; or nothing. */
  default String complaint() {
    return "";
  }

  /** Returns what standard error should say of this answer among others, or nothing. */
  default String remark() {
    return "";
  }

  /** Returns a line for a person at a terminal on what to try next, or nothing. */
  default String hint() {
    return "";
  }
}
