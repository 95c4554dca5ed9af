package org.paritykit.data.growth;

import org.paritykit.data.compile.Program;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Rational;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Settings;

/**
 * Watches a search, and names a variable that keeps growing. It looks after two seconds and then
 * ever more rarely, and once before memory gets short, as it cannot when the heap is full.
 */
public final class Growth {
  private static final long FIRST_LOOK_NANOS = 2_000_000_000;
  private static final int LATER_BY = 3;
  private static final int MOST_EFFORT = 9;
  private static final int SAMPLE = 250;

  private final Search search;
  private final Program program;
  private final Span span;
  private final long started = System.nanoTime();
  private long nextLookNanos = FIRST_LOOK_NANOS;
  private int effort = 1;

  /** The bytes in use at which to look: a quarter of the way to a full heap. */
  private long nextLookBytes;

  private String growing = "";
  private String description = "";
  private int describedAt;

  /** Takes the search, the data that it runs, and the place that a warning is about. */
  public Growth(Search search, Program program, Span span) {
    this.search = search;
    this.program = program;
    this.span = span;
    long used = usedBytes();
    nextLookBytes = used + (Runtime.getRuntime().maxMemory() - used) / 4;
  }

  private static long usedBytes() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  /** Looks if it is time to, and warns the first time that it finds something. Call it often. */
  public void watch(Settings listener) {
    if (!growing.isEmpty()) {
      if (search.count() / 2 > describedAt) {
        describe();
      }
    } else if (isTimeToLook() && look()) {
      listener.warn(
          new Diagnostic(
              span.location(),
              description,
              "This search may never end. If it should, bound that with a condition."));
    }
  }

  private boolean isTimeToLook() {
    long elapsed = System.nanoTime() - started;
    if (elapsed > nextLookNanos) {
      effort = (int) Math.min(MOST_EFFORT, elapsed / FIRST_LOOK_NANOS);
      nextLookNanos = LATER_BY * elapsed;
      return true;
    }
    boolean isShort = nextLookBytes != Long.MAX_VALUE && usedBytes() > nextLookBytes;
    nextLookBytes = isShort ? Long.MAX_VALUE : nextLookBytes;
    return isShort;
  }

  /** Says what was last seen to keep growing, or nothing. */
  public String description() {
    return description;
  }

  /** Takes another look, and returns the reason why the search stops with what keeps growing. */
  public String lookAndAddTo(String reason) {
    if (growing.isEmpty()) {
      look();
    } else {
      describe();
    }
    return description.isEmpty() ? reason : reason + "; " + description;
  }

  private boolean look() {
    double largestConstant = 0;
    for (Rational constant : program.constants()) {
      largestConstant = Math.max(largestConstant, Sizes.of(constant));
    }
    if (program.multipliesVariables()) {
      // A bound may be a product of parameters, such as rows * columns.
      largestConstant *= largestConstant;
    }
    int latest = search.count() - 1;
    String name = new Walk(search.branchAt(latest), largestConstant, true).growing(effort);
    if (name == null) {
      // The latest state may be one from which only finitely many can be reached.
      name = new Walk(search.branchAt(0), largestConstant, false).growing(effort);
    }
    if (name != null) {
      growing = name;
      describe();
    }
    return name != null;
  }

  /**
   * Takes the largest value in the latest states, and in as many again from all over the search.
   */
  private void describe() {
    int count = search.count();
    int spread = count / SAMPLE + 1;
    Sizes sizes = new Sizes(true);
    for (int state = 0; state < count; state += state + spread > count - SAMPLE ? 1 : spread) {
      search.measure(state, sizes);
    }
    String reached = "";
    for (Sizes.Measure measure : sizes.measures.values()) {
      if (measure.name.equals(growing) && measure.records.size() > 1) {
        reached = ", and has reached " + Characters.quote(String.valueOf(measure.shown));
      }
    }
    description = growing + " keeps growing" + reached;
    describedAt = count;
  }
}
