package org.paritykit.cli.terminal;

import java.util.Locale;

/** One line on a terminal that is drawn over and over. */
public final class ProgressBar {
  private static final int WIDTH = 24;

  private final Channel channel;
  private int drawn;

  ProgressBar(Channel channel) {
    this.channel = channel;
  }

  /** Shows a phase and how far it is; a total of 0 is unknown. */
  public synchronized void draw(String phase, long done, long total, long seconds) {
    String amount = String.format(Locale.ROOT, "%,d", done);
    if (total > 0) {
      int filled = (int) (WIDTH * Math.min(1, (double) done / total));
      String bar = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] ";
      amount = bar + amount + String.format(Locale.ROOT, " of %,d", total);
    }
    String line = phase + " " + amount + ", " + seconds + " s";
    channel.write("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
    channel.flush();
    drawn = line.length();
  }

  /** Makes room for other text. */
  public synchronized void erase() {
    if (drawn > 0) {
      channel.write("\r" + " ".repeat(drawn) + "\r");
      channel.flush();
      drawn = 0;
    }
  }
}
