package org.paritykit.mucalc.lts;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Locale;
import org.paritykit.model.run.Settings;

/** Models that come in any size, with labels as mCRL2 writes them. */
public enum ModelFamily {
  /** Dining philosophers who all take their left fork first. About 3.3<sup>size</sup> states. */
  PHILOSOPHERS("dining philosophers, who can deadlock", Philosophers.ACTIONS),
  /** Dining philosophers of whom the last takes the right fork first. */
  ORDERED_PHILOSOPHERS("dining philosophers, who cannot deadlock", Philosophers.ACTIONS),
  /** A queue made of one-place buffers over two values. 3<sup>size</sup> states. */
  BUFFERS("a queue made of one-place buffers", BufferChain.ACTIONS),
  /** Mutual exclusion by a token. 1.5 · size · 2<sup>size</sup> states. */
  TOKEN_RING("stations that take turns by passing a token", TokenRing.ACTIONS);

  private final String description;
  private final String specification;

  ModelFamily(String description, String specification) {
    this.description = description;
    this.specification = specification;
  }

  /** {@return what the models are, in a few words} */
  public String description() {
    return description;
  }

  /** {@return an mCRL2 specification that declares the models' actions} */
  public String specification() {
    return specification;
  }

  /**
   * Makes a model.
   *
   * @param size the number of philosophers, buffers or stations, at least 2
   * @return its reachable states, numbered breadth first
   */
  public Lts generate(int size) {
    return generate(size, Settings.defaults());
  }

  /**
   * Makes a model.
   *
   * @param size the number of philosophers, buffers or stations, at least 2
   * @param settings the limits on states and transitions, and who hears of progress
   * @return its reachable states, numbered breadth first
   */
  public Lts generate(int size, Settings settings) {
    checkArgument(size >= 2, "the size must be at least 2, not %s", size);
    PackedModel model =
        switch (this) {
          case PHILOSOPHERS -> new Philosophers(size, false);
          case ORDERED_PHILOSOPHERS -> new Philosophers(size, true);
          case BUFFERS -> new BufferChain(size);
          case TOKEN_RING -> new TokenRing(size);
        };
    return new Lts(model.explore(settings));
  }

  /** Returns the name as the command line spells it, such as {@code token-ring}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
