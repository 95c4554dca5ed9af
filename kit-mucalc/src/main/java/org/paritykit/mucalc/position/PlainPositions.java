package org.paritykit.mucalc.position;

import com.google.common.collect.ImmutableMap;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.parallel.DeepTask;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.label.TextLabels;
import org.paritykit.mucalc.normal.Node;
import org.paritykit.mucalc.normal.NormalForm;
import org.paritykit.mucalc.normal.Origin;
import org.paritykit.mucalc.normal.Route;

/**
 * The positions of a formula without data: one for each node of its normal form. Each action
 * formula is matched against each label once.
 */
public final class PlainPositions implements Positions {
  private static final int[] NOWHERE = {};

  private final NormalForm formula;
  private final TextLabels text;
  private final Settings settings;
  private final List<Node> nodes = new ArrayList<>();
  private final Map<Node, Integer> numbers = new HashMap<>();
  private final List<int[]> successors = new ArrayList<>();
  private final BitSet[] matching;

  /** The labels may grow later. */
  public PlainPositions(NormalForm formula, List<String> labels, String hidden, Settings settings) {
    this.formula = formula;
    this.text = new TextLabels(labels, hidden, settings);
    this.settings = settings;
    this.matching = new BitSet[formula.steps().size()];
    deeply(
        new DeepTask<Boolean>() {
          @Override
          protected Boolean compute() {
            for (Route.Step step : formula.steps()) {
              matching[step.number()] = text.matching(step.action());
            }
            return true;
          }
        });
    number(formula.root());
    while (successors.size() < nodes.size()) {
      if ((successors.size() & 0x3fff) == 0) {
        settings.checkpoint("compiling", successors.size(), 0);
      }
      successors.add(numberAll(nodes.get(successors.size()).operands()));
    }
  }

  private int[] numberAll(List<Node> operands) {
    int[] positions = new int[operands.size()];
    for (int index = 0; index < positions.length; index++) {
      positions[index] = number(operands.get(index));
    }
    return positions;
  }

  private int number(Node operand) {
    Node node = operand instanceof Node.Call call ? call.binder.fixpoint() : operand;
    Integer known = numbers.putIfAbsent(node, nodes.size());
    if (known != null) {
      return known;
    }
    if (nodes.size() == settings.limit(Limit.POSITIONS)) {
      throw node.quote()
          .span()
          .pastLimit(Limit.POSITIONS, settings, "the formula has too many subformulas");
    }
    nodes.add(node);
    return nodes.size() - 1;
  }

  private BitSet labelsOf(int position) {
    catchUp();
    return matching[((Node.Modality) nodes.get(position)).step.number()];
  }

  private void catchUp() {
    if (text.isBehind()) {
      deeply(
          new DeepTask<Boolean>() {
            @Override
            protected Boolean compute() {
              text.catchUp();
              return true;
            }
          });
    }
  }

  private <T> T deeply(DeepTask<T> task) {
    return task.run(formula.parsed().levels(), formula.root().quote().span().source().name());
  }

  @Override
  public int initial() {
    return 0;
  }

  @Override
  public Kind kind(int position) {
    Node node = nodes.get(position);
    if (node instanceof Node.Modality modality) {
      return modality.isBox ? Kind.BOX : Kind.DIAMOND;
    }
    if (node instanceof Node.Fixpoint fixpoint) {
      return fixpoint.isGreatest() ? Kind.AND : Kind.OR;
    }
    return ((Node.Junction) node).isAnd ? Kind.AND : Kind.OR;
  }

  @Override
  public int priority(int position) {
    return nodes.get(position) instanceof Node.Fixpoint fixpoint ? fixpoint.priority : 0;
  }

  @Override
  public int[] operands(int position) {
    return successors.get(position);
  }

  @Override
  public int[] after(int position, int label) {
    return labelsOf(position).get(label) ? successors.get(position) : NOWHERE;
  }

  @Override
  public int @Nullable [] fewLabels(int position) {
    IntSet few = TextLabels.few(labelsOf(position));
    return few == null ? null : few.toIntArray();
  }

  @Override
  public List<Diagnostic> warningsOnLabels() {
    catchUp();
    return deeply(
        new DeepTask<List<Diagnostic>>() {
          @Override
          protected List<Diagnostic> compute() {
            return text.warnings();
          }
        });
  }

  @Override
  public Origin origin(int position) {
    return nodes.get(position).quote().origin(ImmutableMap.of());
  }

  @Override
  public Node.Modality modality(int position) {
    return (Node.Modality) nodes.get(position);
  }

  @Override
  public int[] valueLabels() {
    return NOWHERE;
  }
}
