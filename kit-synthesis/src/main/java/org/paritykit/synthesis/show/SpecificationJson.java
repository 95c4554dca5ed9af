package org.paritykit.synthesis.show;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.paritykit.synthesis.contract.Contract.Guarantee;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.TemporalOperator;

/**
 * A specification for a page: its text, and its guarantees as formulas that the page's script
 * evaluates on the reader's play.
 */
public final class SpecificationJson {
  public static final int LONGEST_TEXT = 100_000;

  private static final int LONGEST_GUARANTEE = 300;
  private static final int MOST_PARTS = 20_000;

  private record Watched(Guarantee guarantee, int part, boolean conflicts) {}

  private final String text;
  private final String heading;
  private final List<Watched> watched = new ArrayList<>();

  /** The subformulas of the watched guarantees, each after its operands. */
  private final List<TemporalFormula<String>> parts = new ArrayList<>();

  private final IdentityHashMap<TemporalFormula<String>, Integer> numbers = new IdentityHashMap<>();
  private boolean watchesAll = true;

  /** Takes a specification whose guarantees the reader does not have to keep, or that has none. */
  public SpecificationJson(String text) {
    this(text, "", List.of(), List.of());
  }

  /**
   * Takes an unrealizable formula.
   *
   * @param heading introduces the guarantees that conflict
   */
  public SpecificationJson(
      String text, String heading, List<Guarantee> conflict, List<Guarantee> all) {
    this.text = text;
    this.heading = heading;
    Set<Guarantee> seen = Sets.newIdentityHashSet();
    for (Guarantee guarantee : Iterables.concat(conflict, all)) {
      if (seen.add(guarantee)) {
        watch(guarantee, seen.size() <= conflict.size());
      }
    }
  }

  private void watch(Guarantee guarantee, boolean conflicts) {
    List<TemporalFormula<String>> own = guarantee.formula().parts();
    if (parts.size() + own.size() > MOST_PARTS) {
      watchesAll = false;
      if (conflicts) {
        watched.add(new Watched(guarantee, -1, true));
      }
      return;
    }
    for (TemporalFormula<String> part : own) {
      if (numbers.putIfAbsent(part, parts.size()) == null) {
        parts.add(part);
      }
    }
    watched.add(new Watched(guarantee, numberOf(own.get(own.size() - 1)), conflicts));
  }

  private int numberOf(TemporalFormula<String> part) {
    return requireNonNull(numbers.get(part));
  }

  List<String> omissions() {
    List<String> omissions = new ArrayList<>();
    if (text.length() > LONGEST_TEXT) {
      omissions.add("The specification is too long to show. This is its start.");
    }
    if (!watchesAll) {
      omissions.add("The guarantees are too large for this page to watch them all.");
    }
    return omissions;
  }

  void writeFields(JsonGenerator json) throws IOException {
    json.writeStringField("specification", Ascii.truncate(text, LONGEST_TEXT, "…"));
    json.writeStringField("conflict", heading);
    json.writeArrayFieldStart("guarantees");
    for (Watched each : watched) {
      json.writeStartObject();
      json.writeStringField(
          "text", Ascii.truncate(each.guarantee.text().get(), LONGEST_GUARANTEE, "…"));
      json.writeNumberField("start", each.guarantee.range().start());
      json.writeNumberField("end", each.guarantee.range().end());
      json.writeNumberField("part", each.part);
      json.writeBooleanField("conflicts", each.conflicts);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("parts");
    for (TemporalFormula<String> part : parts) {
      json.writeStartArray();
      json.writeString(part.operator().name());
      if (part.operator() == TemporalOperator.ATOM) {
        json.writeString(part.atom());
      }
      for (TemporalFormula<String> operand : part.operands()) {
        json.writeNumber(numberOf(operand));
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }
}
