package org.paritykit.bes.write;

import it.unimi.dsi.fastutil.objects.ObjectOpenHashSet;
import java.util.BitSet;
import java.util.Set;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.model.run.Settings;

/**
 * A distinct name for each variable that a format can spell. A variable keeps its own if the format
 * allows that and no earlier variable prints the same.
 */
abstract class SpelledNames {
  private final Set<String> taken = new ObjectOpenHashSet<>();

  abstract boolean allows(String name);

  /** Returns an allowed name, another at each call, to stand for one that cannot be kept. */
  abstract String substitute(String name);

  /** Returns a name for each equation. */
  final String[] spell(NamedSystem<?> system, Settings settings) {
    String[] names = new String[system.equations().count];
    BitSet renamed = new BitSet();
    for (int equation = 0; equation < names.length; equation++) {
      if ((equation & 0xFFFF) == 0) {
        settings.checkpoint("naming", equation, names.length);
      }
      names[equation] = system.variables().name(equation);
      renamed.set(equation, !allows(names[equation]) || !taken.add(names[equation]));
    }
    for (int next = renamed.nextSetBit(0); next >= 0; next = renamed.nextSetBit(next + 1)) {
      if ((next & 0xFFFF) == 0) {
        settings.checkpoint("naming", next, names.length);
      }
      names[next] = fresh(names[next]);
    }
    return names;
  }

  /** Returns a name that no variable has, and takes it. */
  final String fresh(String like) {
    String name = substitute(like);
    while (!taken.add(name)) {
      name = substitute(like);
    }
    return name;
  }
}
