package org.paritykit.bes.files;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.bes.EquationSystem;
import org.paritykit.bes.ParameterisedSystem;
import org.paritykit.bes.read.SystemReader;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.model.io.Input;
import org.paritykit.model.run.Settings;

/** The equation system in a file, with or without data. */
public sealed interface AnySystem {
  /**
   * Chooses the reader. The one for systems without data goes first, since it is far quicker and
   * takes texts of any size, and it gives up when it meets data.
   *
   * @param constants values in place of the equations of these constants
   */
  static AnySystem read(Input input, Map<String, String> constants, Settings settings) {
    if (!constants.isEmpty()) {
      return new WithData(ParameterisedSystem.read(input, constants, settings));
    }
    NamedSystem<String> plain = SystemReader.readUnlessData(input, settings);
    return plain != null
        ? new Plain(plain, input)
        : new WithData(ParameterisedSystem.read(input, settings));
  }

  /** Returns the system with another variable or instance as its query; for null, with its own. */
  AnySystem withQuery(@Nullable String query);

  /** Returns the system without parameters: itself, or all instances that its query reaches. */
  EquationSystem<String> instantiate(Settings settings);

  /** A system without data, which in CADP's format may lack a query. */
  record Plain(NamedSystem<String> system, Input input) implements AnySystem {
    @Override
    public AnySystem withQuery(@Nullable String query) {
      return new Plain(SystemReader.withQuery(system, query, input), input);
    }

    @Override
    public EquationSystem<String> instantiate(Settings settings) {
      return EquationSystem.from(SystemReader.withQuery(system, null, input));
    }
  }

  /** A system with parameters, quantifiers or conditions on data. */
  record WithData(ParameterisedSystem system) implements AnySystem {
    @Override
    public AnySystem withQuery(@Nullable String query) {
      return query == null ? this : new WithData(system.withInitial(query));
    }

    @Override
    public EquationSystem<String> instantiate(Settings settings) {
      return system.instantiate(settings);
    }
  }
}
