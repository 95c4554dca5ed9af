package org.paritykit.synthesis.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paritykit.model.frontend.FileHandler;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.Output;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.text.TextWriter;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;
import org.paritykit.synthesis.ReactiveSpecification;
import org.paritykit.synthesis.contract.SynthesisFormats;
import org.paritykit.temporal.TemporalFormula;

/** Specifications for synthesis. One in TLSF converts to its formula. */
public final class SynthesisFiles implements FileHandler {
  private final Map<String, Integer> parameters;

  public SynthesisFiles(Map<String, Integer> parameters) {
    this.parameters = parameters;
  }

  @Override
  public FileHandler withParameters(Map<String, Integer> values) {
    return new SynthesisFiles(values);
  }

  @Override
  public String kind() {
    return "synthesis";
  }

  @Override
  public List<Format> reads() {
    return List.of(SynthesisFormats.TLSF, SynthesisFormats.HOA);
  }

  @Override
  public Map<String, Object> describe(Input input, Settings settings) {
    ReactiveSpecification specification = ReactiveSpecification.read(input, parameters, settings);
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("inputs", specification.inputs());
    facts.put("outputs", specification.outputs());
    facts.put("semantics", specification.isMoore() ? "moore" : "mealy");
    specification.formula().ifPresent(formula -> facts.put("formula", formula.toString()));
    return facts;
  }

  @Override
  public List<Format> writes() {
    return List.of(new Format(Format.FORMULA.holds(), "", "ltl"));
  }

  @Override
  public void convert(
      Input input, Output output, Format format, Set<Flag> flags, Settings settings) {
    TemporalFormula<String> formula =
        ReactiveSpecification.read(input, parameters, settings)
            .formula()
            .orElseThrow(
                () ->
                    new InputException(
                        Location.of(input.name()), "an automaton has no formula to write", ""));
    TextWriter.write(output, settings, out -> out.text(formula.toString()).ascii('\n'));
  }
}
