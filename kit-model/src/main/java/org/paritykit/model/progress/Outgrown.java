package org.paritykit.model.progress;

/** The heap got full during a search. The message says how far that came, and what grows. */
public final class Outgrown extends OutOfMemoryError {
  private static final long serialVersionUID = 1;

  private Outgrown(String message) {
    super(message);
  }

  /** Returns whether it is the heap that ran out, and not the threads or the length of an array. */
  public static boolean isOfHeap(OutOfMemoryError lack) {
    String message = lack.getMessage();
    return lack instanceof Outgrown
        || message == null
        || message.startsWith("Java heap space")
        || message.startsWith("GC overhead");
  }

  /** Returns a full heap with how far a search came, if there is room to say so. */
  public static OutOfMemoryError of(OutOfMemoryError lack, int count, String what, String growth) {
    try {
      return lack instanceof Outgrown || !isOfHeap(lack)
          ? lack
          : new Outgrown(
              ("the heap is full after " + count + " " + what)
                  + (growth.isEmpty() ? "" : "; " + growth));
    } catch (OutOfMemoryError again) {
      return lack;
    }
  }
}
