package org.paritykit.bench.inputs;

import java.nio.file.Path;

/** One property of a model, in LTL and in the mu-calculus. */
public record TwoForms(Path model, String ltl, String muCalculus) {}
