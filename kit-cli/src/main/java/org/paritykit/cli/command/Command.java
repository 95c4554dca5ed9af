package org.paritykit.cli.command;

import org.paritykit.cli.usage.Syntax;

/** One of the things that the program does. */
interface Command {
  Syntax syntax();

  /** Refuses a senseless call before any work, and then hands its tasks to the call's batch. */
  void run(Call call);
}
