package org.paritykit.lts;

/** What two models are compared by. Its text is its name in mCRL2 and on the command line. */
public sealed interface Relation permits Equivalence, Preorder {}
