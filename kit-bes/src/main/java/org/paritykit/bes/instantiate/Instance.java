package org.paritykit.bes.instantiate;

import java.util.List;
import org.paritykit.bes.predicate.PredicateVariable;
import org.paritykit.data.value.Value;

/** An equation, with a value for each of the parameters that tell its instances apart. */
public record Instance(PredicateVariable variable, List<Value> values) {}
