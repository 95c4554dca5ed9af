package org.paritykit.process.explore;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.paritykit.data.growth.Sizes;
import org.paritykit.data.value.Value;
import org.paritykit.process.step.ControlLocation;
import org.paritykit.process.step.Network;
import org.paritykit.process.step.Terms;

/** What can grow in a state: parameters, what is left to do, and the number of processes. */
final class StateSizes {
  private StateSizes() {}

  static void note(Value state, Sizes sizes) {
    Deque<Value> pending = new ArrayDeque<>(List.of(state));
    int running = 0;
    while (!pending.isEmpty()) {
      Value term = pending.pop();
      if (term.head instanceof ControlLocation location) {
        running++;
        for (int index = 0; index < term.parts.length; index++) {
          sizes.note(location.variables.get(index), location.process.name, term.parts[index]);
        }
      } else if (Terms.isSequence(term)) {
        Value next = Terms.isSequence(term.parts[1]) ? term.parts[1].parts[0] : term.parts[1];
        String owner =
            next.head instanceof ControlLocation location ? " in " + location.process.name : "";
        sizes.noteTerm("the stack of what is left to do" + owner, term);
        pending.push(term.parts[0]);
      } else if (term.head instanceof Network) {
        Collections.addAll(pending, term.parts);
      }
    }
    sizes.noteCount("the number of processes in parallel", running);
  }
}
