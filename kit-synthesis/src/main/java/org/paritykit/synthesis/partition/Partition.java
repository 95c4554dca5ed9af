package org.paritykit.synthesis.partition;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Sets;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.io.text.Spelling;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;

/**
 * The inputs and outputs of a specification, of which the user has listed one kind or both. With
 * one list, every other name is of the other kind. So a typo hands a signal to the wrong player,
 * and whatever looks like one is warned of.
 */
public final class Partition {
  public final Set<String> inputs = new LinkedHashSet<>();
  public final Set<String> outputs = new LinkedHashSet<>();

  final WholeText text;
  final Doubts doubts;
  final boolean hasBothLists;

  private final boolean listsInputs;
  private final SignalList listedInputs;
  private final SignalList listedOutputs;

  /**
   * Takes the lists, of which one may be null.
   *
   * @param written the names as they stand in the text
   */
  public Partition(
      WholeText text,
      Set<String> written,
      @Nullable Collection<String> givenInputs,
      @Nullable Collection<String> givenOutputs,
      Doubts doubts) {
    checkArgument(
        givenInputs != null || givenOutputs != null, "the inputs or the outputs must be given");
    this.text = text;
    this.doubts = doubts;
    listsInputs = givenInputs != null;
    hasBothLists = listsInputs && givenOutputs != null;
    Location place = Location.of(text.name());
    listedInputs = new SignalList(requireNonNullElse(givenInputs, List.of()), written, place);
    listedOutputs = new SignalList(requireNonNullElse(givenOutputs, List.of()), written, place);
    inputs.addAll(listedInputs.names);
    outputs.addAll(listedOutputs.names);
    for (String both : Sets.intersection(inputs, outputs)) {
      throw ofBothKinds(both);
    }
  }

  private InputException ofBothKinds(String name) {
    return new InputException(
        Location.of(text.name()),
        Characters.quote(name) + " is both an input and an output",
        "The environment sets an input, and the controller an output.");
  }

  /** Returns whether a list has this very name. */
  boolean isNamed(String name) {
    return listedInputs.names.contains(name) || listedOutputs.names.contains(name);
  }

  boolean isMatched(String name) {
    return listedInputs.hasPatternFor(name) || listedOutputs.hasPatternFor(name);
  }

  /** Returns what a signal is that is in no list. */
  String otherKind() {
    return listsInputs ? "an output" : "an input";
  }

  InputException unlisted(String name, int offset, String advice) {
    return text.error(
        offset,
        Characters.quote(name) + " is neither an input nor an output",
        Spelling.hint(name, Sets.union(inputs, outputs)) + advice);
  }

  /** Gives each signal its kind. It comes with the offset at which it is first used. */
  public void assign(Map<String, Integer> signals) {
    Set<String> unlisted = new LinkedHashSet<>();
    for (Map.Entry<String, Integer> signal : signals.entrySet()) {
      String name = signal.getKey();
      if (isNamed(name)) {
        continue;
      }
      boolean isInput = listedInputs.hasPatternFor(name);
      boolean isOutput = listedOutputs.hasPatternFor(name);
      if (isInput && isOutput) {
        throw ofBothKinds(name);
      }
      if (!isInput && !isOutput) {
        if (hasBothLists) {
          throw unlisted(name, signal.getValue(), "Add it to one of the lists.");
        }
        unlisted.add(name);
        isInput = !listsInputs;
      }
      (isInput ? inputs : outputs).add(name);
    }
    if (!unlisted.isEmpty()) {
      Set<String> explained = doubtTypos(signals, unlisted);
      doubtUnusedEntries(signals.keySet(), unlisted, explained);
    }
  }

  /** Warns of each unlisted name that is nearly another, and returns those others. */
  private Set<String> doubtTypos(Map<String, Integer> signals, Set<String> unlisted) {
    Typos typos = new Typos();
    for (String listed : listsInputs ? inputs : outputs) {
      typos.add(listed);
    }
    Set<String> others = new LinkedHashSet<>();
    for (String name : unlisted) {
      String meant = typos.meantBy(name);
      if (meant != null && others.add(meant)) {
        boolean isUnused = !signals.containsKey(meant);
        doubts.add(
            new Diagnostic(
                text.locate(signals.getOrDefault(name, 0)),
                Characters.quote(name)
                    + " is not listed, and so is "
                    + otherKind()
                    + (isUnused
                        ? ", while the listed " + Characters.quote(meant) + " is never used"
                        : ", though it is nearly " + Characters.quote(meant)),
                "Mend the spelling, or list both the inputs and the outputs."),
            isUnused);
      }
      typos.add(name);
    }
    return others;
  }

  private void doubtUnusedEntries(Set<String> used, Set<String> unlisted, Set<String> explained) {
    SignalList list = listsInputs ? listedInputs : listedOutputs;
    for (String name : list.names) {
      if (!used.contains(name) && !explained.contains(name)) {
        String hint = name.length() > 1 ? Spelling.hint(name, unlisted) : "";
        doubtUnused(name, " is never used", hint, false);
      }
    }
    for (Map.Entry<String, Pattern> entry : list.patterns.entrySet()) {
      if (used.stream().noneMatch(entry.getValue().asPredicate())) {
        doubtUnused(entry.getKey(), " matches no signal", "", true);
      }
    }
  }

  private void doubtUnused(String entry, String fault, String hint, boolean isLikelyMistake) {
    doubts.add(
        new Diagnostic(
            Location.of(text.name()),
            "the listed " + (listsInputs ? "input " : "output ") + Characters.quote(entry) + fault,
            Characters.harmless(hint)
                + "Every signal that is not listed is "
                + otherKind()
                + "; give both lists to be sure."),
        isLikelyMistake);
  }
}
