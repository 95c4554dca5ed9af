package org.paritykit.mucalc.data.action;

import java.util.List;
import java.util.Map;
import org.paritykit.mucalc.data.term.Sort;
import org.paritykit.mucalc.data.value.Value;

/**
 * One action of a label, as the values of its arguments under each declaration that they fit.
 *
 * @param readings by the sorts of the declaration
 */
record LabelTerm(String name, Map<List<Sort>, Value[]> readings) {}
