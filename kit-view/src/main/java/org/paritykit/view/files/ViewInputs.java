package org.paritykit.view.files;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.files.ModelOptions;
import org.paritykit.model.game.Solver;
import org.paritykit.model.io.Input;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.ModelChecker;

/**
 * What one call asks to be shown.
 *
 * @param model a specification, a state space or a project
 * @param properties for a project, none stands for its own
 * @param declarations for formulas with data, if the model is a state space
 * @param solver decides the properties that are equivalences
 * @param timeout for each check
 */
public record ViewInputs(
    Input model,
    List<PropertyInput> properties,
    @Nullable Input declarations,
    ModelOptions options,
    Solver solver,
    ModelChecker checker,
    Settings settings,
    Duration timeout) {}
