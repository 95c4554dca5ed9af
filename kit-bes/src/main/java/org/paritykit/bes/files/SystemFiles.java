package org.paritykit.bes.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paritykit.bes.EquationFormat;
import org.paritykit.bes.EquationSystem;
import org.paritykit.bes.ParameterisedSystem;
import org.paritykit.bes.instantiate.SystemCode;
import org.paritykit.bes.predicate.TypedSystem;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.bes.rows.Symbols;
import org.paritykit.bes.sets.InstanceCount;
import org.paritykit.model.frontend.FileHandler;
import org.paritykit.model.frontend.FileHandler.Flag;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.Output;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;

/** Equation systems. One with parameters is converted as its instances. */
public final class SystemFiles implements FileHandler {
  private final Map<String, String> constants;

  /** Takes values in place of the equations of some constants. */
  public SystemFiles(Map<String, String> constants) {
    this.constants = constants;
  }

  @Override
  public String kind() {
    return "equations";
  }

  @Override
  public List<Format> reads() {
    return List.of(Format.MCRL2_SYSTEM, Format.CADP_SYSTEM, Format.CWI_SYSTEM);
  }

  @Override
  public Map<String, Object> describe(Input input, Settings settings) {
    AnySystem system = AnySystem.read(input, constants, settings);
    return system instanceof AnySystem.WithData data
        ? describe(data.system(), settings)
        : describe(((AnySystem.Plain) system).system());
  }

  private static Map<String, Object> describe(NamedSystem<String> system) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("equations", system.equations().count);
    facts.put("operands", system.equations().operandCount());
    facts.put("blocks", system.equations().blockCount());
    if (system.initial() != Symbols.NONE) {
      facts.put("variable", system.variables().get(system.initial()));
    }
    return facts;
  }

  private static Map<String, Object> describe(ParameterisedSystem system, Settings settings) {
    TypedSystem typed = system.typed();
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("equations", system.equationCount());
    facts.put(
        "parameters",
        typed.variables.stream().mapToInt(variable -> variable.parameters.size()).sum());
    facts.put("operands", typed.operandCount);
    facts.put("blocks", typed.blockCount());
    facts.put("variable", system.initial());
    if (settings.search() == Search.AUTO) {
      SystemCode code = SystemCode.of(typed, system.query(), settings);
      InstanceCount.ifSoonFound(code, settings).ifPresent(count -> facts.put("instances", count));
    } else {
      facts.put("instances", system.countInstances(settings));
    }
    return facts;
  }

  @Override
  public void lint(Input input, Settings settings) {
    if (AnySystem.read(input, constants, settings) instanceof AnySystem.WithData data) {
      data.system().warnings().forEach(settings::warn);
    }
  }

  @Override
  public List<Format> writes() {
    return EquationFormat.formats();
  }

  @Override
  public void convert(
      Input input, Output output, Format format, Set<Flag> flags, Settings settings) {
    EquationSystem<String> system =
        AnySystem.read(input, constants, settings).instantiate(settings);
    system.write(output, EquationFormat.of(format), settings);
  }
}
