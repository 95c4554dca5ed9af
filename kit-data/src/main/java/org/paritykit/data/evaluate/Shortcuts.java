package org.paritykit.data.evaluate;

/**
 * How one thread uses the shortcuts for code that runs often: tables of solutions or of summands,
 * and bytecode. A shortcut serves only where all goes plainly. Where a value turns out to be
 * undefined, for example, the work is done again without it, so every refusal is that of the plain
 * way.
 */
public final class Shortcuts {
  /**
   * The system property that tests set to {@code always}, to take each shortcut from the first use
   * on, or to {@code never}. It holds for the evaluators that are made after that.
   */
  public static final String PROPERTY = "paritykit.data.shortcuts";

  private final boolean areForced;

  /** Whether searches must go the plain way now, without tables and without early cuts. */
  public boolean avoidsTables;

  /** Whether no bytecode may be run now. */
  public boolean avoidsBytecode;

  /** Whether a search is under way that is made again the plain way if it fails. */
  public boolean isTentative;

  /**
   * How often an equation was passed over as undefined for arguments that are not all known. With
   * their true values it might have applied, so the result need not hold for those.
   */
  public long equationsPassedOver;

  Shortcuts() {
    String setting = System.getProperty(PROPERTY, "");
    areForced = setting.equals("always");
    avoidsTables = setting.equals("never");
    avoidsBytecode = avoidsTables;
  }

  public boolean areForced() {
    return areForced;
  }
}
