package org.paritykit.model.report;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import org.paritykit.model.Internal;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Solution;
import org.paritykit.model.io.Output;
import org.paritykit.model.replay.Replay;
import org.paritykit.model.report.page.GameSection;
import org.paritykit.model.report.page.Page;
import org.paritykit.model.report.page.Section;
import org.paritykit.model.run.Diagnostic;

/**
 * One or more results as a self-contained HTML page, which needs no network. Of a large result it
 * holds a bounded part, and says so. Immutable.
 *
 * <pre>{@code
 * Report.of("arbiter", solution).write(Path.of("arbiter.html"));
 * }</pre>
 */
public final class Report {
  private final List<Page.Entry> sections;

  private Report(List<Page.Entry> sections) {
    this.sections = sections;
  }

  /**
   * {@return the report of a solved game}
   *
   * @param title any text, such as the name of the game's file
   * @param solution the winners and strategies to show
   */
  public static Report of(String title, Solution solution) {
    return of(GameSection.ofGame(title, solution)).withWarningsOf(solution.game());
  }

  /**
   * {@return the report of a solved game, in which one can step through how it was solved}
   *
   * @param title any text, such as the name of the game's file
   * @param replay the solution and its steps; these are left out unless {@link #canReplay} holds
   */
  public static Report of(String title, Replay replay) {
    GameSection section = GameSection.ofGame(title, replay.solution());
    section.replay(replay);
    return of(section).withWarningsOf(replay.solution().game());
  }

  private Report withWarningsOf(Game game) {
    return withWarnings(game.labels().source().warnings());
  }

  /**
   * Returns the report of a section as it is now.
   *
   * @hidden
   */
  @Internal
  public static Report of(Section section) {
    return new Report(List.of(new Page.Entry(section)));
  }

  /**
   * {@return whether a game is small enough for a report to show its steps}
   *
   * @param game any game
   */
  public static boolean canReplay(Game game) {
    return GameSection.canReplay(game);
  }

  /**
   * {@return one report with all the results of several, in their order}
   *
   * @param reports at least one
   */
  public static Report join(List<Report> reports) {
    checkArgument(!reports.isEmpty(), "a report needs at least one result");
    return new Report(reports.stream().flatMap(report -> report.sections.stream()).toList());
  }

  /**
   * {@return this report with more warnings on each of its results} A result brings those that came
   * from reading its inputs and from solving. None is shown twice.
   *
   * @param warnings what else whoever reads the page should know
   */
  public Report withWarnings(List<Diagnostic> warnings) {
    return new Report(sections.stream().map(section -> section.withWarnings(warnings)).toList());
  }

  /**
   * Writes the page to a file, which appears whole or not at all.
   *
   * @param path the file
   */
  public void write(Path path) {
    write(Output.to(path));
  }

  /**
   * Writes the page.
   *
   * @param output where it goes
   */
  public void write(Output output) {
    byte[] page = Page.of(sections).getBytes(UTF_8);
    output.write(stream -> stream.write(page));
  }
}
