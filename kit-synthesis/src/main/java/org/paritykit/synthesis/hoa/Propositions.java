package org.paritykit.synthesis.hoa;

import com.google.common.collect.Sets;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.Settings;
import org.paritykit.synthesis.partition.Doubts;
import org.paritykit.synthesis.partition.Partition;
import org.paritykit.synthesis.symbolic.Signals;

/**
 * The propositions of an automaton, and which of them are outputs. The headers come in any order,
 * so these are read in a pass of their own, before an alias can need them.
 */
public final class Propositions {
  final WholeText text;

  /** With the offset of each. */
  private final Map<String, Integer> names = new LinkedHashMap<>();

  private @Nullable Set<String> outputs;

  /** The offset of the header that lists the outputs, or else of the body. */
  private int outputsOffset;

  public Propositions(WholeText text) {
    this.text = text;
    HoaLexer header = new HoaLexer(text);
    if (!header.at("HOA:")) {
      throw header.unexpected("'HOA:'");
    }
    Map<Integer, Integer> controllable = null;
    while (!header.at("--BODY--") && header.first != 0) {
      String heading = header.token();
      int start = header.start;
      header.next();
      if (heading.equals("AP:")) {
        readNames(header);
      } else if (heading.equals("controllable-AP:")) {
        outputsOffset = start;
        for (controllable = new HashMap<>(); header.atNumber(); ) {
          controllable.put(header.start, header.number("a proposition", HoaReader.MOST));
        }
      }
    }
    if (controllable == null) {
      outputsOffset = header.start;
    } else {
      outputs = namesOf(controllable);
    }
  }

  private void readNames(HoaLexer header) {
    int count = header.number("the number of propositions", HoaReader.MOST);
    for (; count > 0; count--) {
      int start = header.start;
      if (names.put(header.string(), start) != null) {
        throw text.error(start, "two propositions have this name", "");
      }
    }
  }

  private Set<String> namesOf(Map<Integer, Integer> numbersByOffset) {
    List<String> listed = List.copyOf(names.keySet());
    Set<String> named = new HashSet<>();
    for (Map.Entry<Integer, Integer> number : numbersByOffset.entrySet()) {
      if (number.getValue() >= listed.size()) {
        throw text.error(
            number.getKey(),
            "there is no proposition " + number.getValue(),
            "They are counted from 0.");
      }
      named.add(listed.get(number.getValue()));
    }
    return named;
  }

  /** Takes the user's lists, of which one may be null. A header must agree with them. */
  public void partition(
      @Nullable Collection<String> givenInputs,
      @Nullable Collection<String> givenOutputs,
      Doubts doubts) {
    Partition partition = new Partition(text, names.keySet(), givenInputs, givenOutputs, doubts);
    partition.assign(names);
    Set<String> listed = Sets.intersection(partition.outputs, names.keySet());
    if (outputs != null) {
      for (String name : Sets.symmetricDifference(outputs, listed)) {
        throw text.error(
            outputsOffset,
            "by this header "
                + Characters.quote(name)
                + (outputs.contains(name) ? " is an output" : " is an input")
                + ", but not by the lists given",
            "Leave them out; such a file has its own.");
      }
    }
    outputs = listed;
  }

  Signals signals(Settings settings) {
    if (outputs == null) {
      throw text.error(
          outputsOffset,
          "no header says which propositions are outputs",
          "Name them with --outputs, or list their numbers before --BODY--, as in: controllable-AP: 0 2");
    }
    return new Signals(names.keySet(), outputs, settings);
  }
}
