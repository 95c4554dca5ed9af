package org.paritykit.mucalc.temporal;

import com.google.common.collect.ImmutableSet;
import java.util.Collection;

/** The names of the actions whose labels a run must treat with weak or with strong fairness. */
public record FairActions(ImmutableSet<String> weak, ImmutableSet<String> strong) {
  public static final FairActions NONE = new FairActions(ImmutableSet.of(), ImmutableSet.of());

  public FairActions withWeak(Collection<String> names) {
    return new FairActions(ImmutableSet.copyOf(names), strong);
  }

  public FairActions withStrong(Collection<String> names) {
    return new FairActions(weak, ImmutableSet.copyOf(names));
  }

  public boolean isEmpty() {
    return weak.isEmpty() && strong.isEmpty();
  }
}
