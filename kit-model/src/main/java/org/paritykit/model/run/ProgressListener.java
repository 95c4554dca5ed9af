package org.paritykit.model.run;

/** Hears how far a long job has come. It may be called from any thread, and should be quick. */
@FunctionalInterface
public interface ProgressListener {

  /**
   * Reports progress.
   *
   * @param phase a word for people, such as {@code reading} or {@code solving}
   * @param done the bytes read, nodes built or nodes settled so far
   * @param total what {@code done} will come to, or 0 if that is unknown
   */
  void progress(String phase, long done, long total);
}
