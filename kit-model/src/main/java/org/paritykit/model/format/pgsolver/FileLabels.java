package org.paritykit.model.format.pgsolver;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.graph.GameSource;
import org.paritykit.model.graph.NodeLabels;
import org.paritykit.model.run.Diagnostic;

/** The ids, names and priorities that a file gave its nodes. */
final class FileLabels implements NodeLabels {
  private final StatementNames names;
  private final Priorities priorities;
  private final List<Diagnostic> warnings;
  private final long @Nullable [] ids;
  private final int @Nullable [] statements;

  FileLabels(
      StatementNames names,
      Priorities priorities,
      @Nullable SortedIds numbering,
      List<Diagnostic> warnings) {
    this.names = names;
    this.priorities = priorities;
    this.warnings = warnings;
    ids = numbering == null ? null : numbering.ids;
    statements = numbering == null ? null : numbering.statementOfNode;
  }

  @Override
  public long id(int node) {
    return ids == null ? node : ids[node];
  }

  @Override
  public @Nullable String name(int node) {
    return names.get(statements == null ? node : statements[node]);
  }

  /** A min-parity game's own are not written back, since no reader could tell what they mean. */
  @Override
  public long priority(int node, int arenaPriority) {
    return priorities.lowestWins ? arenaPriority : priorities.inFile(arenaPriority);
  }

  @Override
  public GameSource source() {
    return new GameSource() {
      @Override
      public long priority(int node, int arenaPriority) {
        return priorities.inFile(arenaPriority);
      }

      @Override
      public boolean lowestWins() {
        return priorities.lowestWins;
      }

      @Override
      public List<Diagnostic> warnings() {
        return warnings;
      }
    };
  }
}
