package org.paritykit.mucalc.temporal;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.Collection;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;
import org.paritykit.process.typing.PossibleActions;

/** The names of the actions whose labels a run must treat with weak or with strong fairness. */
public record FairActions(ImmutableSet<String> weak, ImmutableSet<String> strong) {
  public static final FairActions NONE = new FairActions(ImmutableSet.of(), ImmutableSet.of());

  public FairActions withWeak(Collection<String> names) {
    return new FairActions(ImmutableSet.copyOf(names), strong);
  }

  public FairActions withStrong(Collection<String> names) {
    return new FairActions(weak, ImmutableSet.copyOf(names));
  }

  /** Warns of each that no process of a specification can do, such as one that is hidden. */
  public void warnOfImpossible(PossibleActions possible, String formula, Settings settings) {
    for (String name : Sets.union(weak, strong)) {
      String why = possible.whyNever(name);
      if (why != null) {
        String message = "fairness is asked for '" + name + "', but no process can ever do it";
        settings.warn(new Diagnostic(Location.of(formula), message, why));
      }
    }
  }

  public boolean isEmpty() {
    return weak.isEmpty() && strong.isEmpty();
  }
}
