package org.paritykit.synthesis.show;

import com.fasterxml.jackson.core.JsonGenerator;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.List;
import org.paritykit.model.report.page.Figures;
import org.paritykit.model.report.page.Section;
import org.paritykit.model.run.LimitException;
import org.paritykit.synthesis.circuit.Circuit;
import org.paritykit.synthesis.circuit.CircuitStates;

/** The winner's circuit on a page, which runs it against the reader. It is made on a deep stack. */
public final class PlaySection extends Section {
  private static final int MOST_STATES = 24;
  private static final int MOST_EDGES = 80;
  private static final int MOST_GATES = 200_000;

  private record Arrow(int from, String label, int to) {}

  private final boolean isRealizable;
  private final boolean movesFirst;
  private final Circuit circuit;
  private final SpecificationJson specification;
  private final List<int[]> latches = new ArrayList<>();
  private final List<Arrow> arrows = new ArrayList<>();
  private boolean isCut;

  public PlaySection(
      String title,
      boolean isRealizable,
      boolean movesFirst,
      CircuitStates machine,
      SpecificationJson specification) {
    super("play", title);
    this.specification = specification;
    this.isRealizable = isRealizable;
    this.movesFirst = movesFirst;
    this.circuit = machine.circuit;
    fact("gates", Figures.of(circuit.gateCount()));
    fact("latches", Figures.of(circuit.latchCount()));
    latches.add(new int[0]);
    try {
      draw(machine);
    } catch (LimitException tooManyToList) {
      isCut = true;
    }
  }

  private void draw(CircuitStates machine) {
    MachineText text = new MachineText(machine);
    for (int state = 0; state < latches.size(); state++) {
      for (Int2IntMap.Entry edge : machine.of(state).targets().int2IntEntrySet()) {
        if (edge.getIntKey() >= MOST_STATES || arrows.size() == MOST_EDGES) {
          isCut = true;
          continue;
        }
        while (latches.size() <= edge.getIntKey()) {
          latches.add(machine.latchesOf(latches.size()).stream().toArray());
        }
        arrows.add(new Arrow(state, text.label(state, edge.getIntValue(), 3), edge.getIntKey()));
      }
    }
  }

  @Override
  protected InputStream script() {
    return new SequenceInputStream(
        PlaySection.class.getResourceAsStream("referee.js"),
        PlaySection.class.getResourceAsStream("play.js"));
  }

  @Override
  protected List<String> omissions() {
    List<String> omissions = new ArrayList<>(specification.omissions());
    if (isCut) {
      omissions.add("The machine is too large to draw. The picture has its first states.");
    }
    if (circuit.gateCount() > MOST_GATES) {
      omissions.add("Its circuit is too large to run on this page.");
    }
    return omissions;
  }

  @Override
  protected void writeContent(JsonGenerator json) throws IOException {
    json.writeNumberField("winner", isRealizable ? 0 : 1);
    json.writeBooleanField("movesFirst", movesFirst);
    specification.writeFields(json);
    writeNames(json, "reads", circuit.inputs);
    writeNames(json, "sets", circuit.outputs);
    writeRows(json, "wires", circuit.gateCount() > MOST_GATES ? List.of() : circuit.wires());
    writeRows(json, "states", latches);
    json.writeArrayFieldStart("edges");
    for (Arrow arrow : arrows) {
      json.writeStartObject();
      json.writeNumberField("from", arrow.from);
      json.writeNumberField("to", arrow.to);
      writeText(json, "label", arrow.label);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeNames(JsonGenerator json, String field, List<String> names)
      throws IOException {
    json.writeFieldName(field);
    json.writeArray(names.toArray(new String[0]), 0, names.size());
  }

  private static void writeRows(JsonGenerator json, String field, List<int[]> rows)
      throws IOException {
    json.writeArrayFieldStart(field);
    for (int[] row : rows) {
      json.writeArray(row, 0, row.length);
    }
    json.writeEndArray();
  }
}
