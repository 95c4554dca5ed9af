package org.paritykit.mucalc.product;

import java.util.List;
import org.paritykit.mucalc.normal.Node;

/**
 * What became of a formula's modalities in its game.
 *
 * @param reached those that some node has
 * @param taken those over which a transition leads to a choice that some node has
 */
public record ModalityUse(List<Node.Modality> reached, List<Node.Modality> taken) {}
