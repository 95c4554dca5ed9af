package org.paritykit.model.format.pgsolver;

import org.jspecify.annotations.Nullable;
import org.paritykit.model.graph.NodeLabels;

/** The ids, names and priorities that a file gave its nodes. */
final class FileLabels implements NodeLabels {
  private final StatementNames names;
  private final long @Nullable [] filePriorities;
  private final long @Nullable [] ids;
  private final int @Nullable [] statements;

  FileLabels(
      StatementNames names, long @Nullable [] filePriorities, @Nullable SortedIds numbering) {
    this.names = names;
    this.filePriorities = filePriorities;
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

  @Override
  public long priority(int node, int arenaPriority) {
    return filePriorities == null ? arenaPriority : filePriorities[arenaPriority];
  }
}
