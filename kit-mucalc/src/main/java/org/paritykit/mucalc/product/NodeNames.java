package org.paritykit.mucalc.product;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import org.paritykit.model.graph.NodeLabels;
import org.paritykit.mucalc.normal.Origin;

/** Names a node of a product by its state and the start of its subformula. */
public final class NodeNames implements NodeLabels {
  private static final int LONGEST_QUOTE = 32;

  private final Product product;
  private final String formulaText;
  private final Int2ObjectOpenHashMap<String> quotes = new Int2ObjectOpenHashMap<>();

  public NodeNames(Product product, String formulaText) {
    this.product = product;
    this.formulaText = formulaText;
  }

  @Override
  public String name(int node) {
    int state = product.nodes.state(node);
    if (state == Nodes.NONE) {
      return Boolean.toString(node == product.nodes.findSink(0));
    }
    synchronized (product.model.lock()) {
      int choice = product.nodes.choice(node);
      if (!quotes.containsKey(choice)) {
        quotes.put(choice, quote(product.positions.origin(product.choices.get(choice).head)));
      }
      return product.model.names().id(state) + ": " + quotes.get(choice);
    }
  }

  private String quote(Origin origin) {
    int end = Math.min(origin.end(), origin.start() + 8 * LONGEST_QUOTE);
    String text =
        CharMatcher.whitespace().collapseFrom(formulaText.substring(origin.start(), end), ' ');
    return (origin.negated() ? "not " : "")
        + Ascii.truncate(text.replace('"', '\''), LONGEST_QUOTE, "...")
        + (origin.values().isEmpty() ? "" : " " + origin.values());
  }
}
