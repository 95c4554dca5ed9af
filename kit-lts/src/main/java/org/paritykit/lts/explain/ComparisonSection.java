package org.paritykit.lts.explain;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.compare.ComparisonJob;
import org.paritykit.lts.graph.Steps;
import org.paritykit.model.report.page.Section;

/** Two models side by side on a page, and a walk through both along the trace of a difference. */
public final class ComparisonSection extends Section {
  private static final int MOST_STEPS = 30;
  private static final int LONGEST_TEXT = 2000;

  private final List<String> names;
  private final List<Run> runs = new ArrayList<>();
  private final String formula;
  private final boolean holds;

  /** For each moment of the walk, how many steps each run has taken. */
  private final List<int[]> moments = new ArrayList<>();

  private final int skipped;

  /** Takes the story and the formula of a difference, or else null and nothing. */
  public ComparisonSection(String title, ComparisonJob job, @Nullable Story story, String formula) {
    super("compare", title);
    this.names = List.of(job.first.source().name, job.second.source().name);
    this.formula = formula;
    this.holds = story == null;
    Run first = story == null ? null : story.isOfFirst ? story.run : story.otherRun;
    Run second = story == null ? null : story.isOfFirst ? story.otherRun : story.run;
    runs.add(first != null ? first : Run.atStart(job.first, job.alphabet));
    runs.add(second != null ? second : Run.atStart(job.second, job.alphabet));
    walk(job.isWeak());
    this.skipped = Math.max(0, moments.size() - 1 - MOST_STEPS);
    if (story != null) {
      List<String> claims = Claims.of(story);
      summary(
          claims.size() == 1
              ? claims.get(0)
              : "At the end of these steps, the "
                  + story.who()
                  + " is in a state that the "
                  + story.whoElse()
                  + " cannot match.");
      explanation(StoryText.of(story));
    }
  }

  static String abridged(String text) {
    return abridge(text, LONGEST_TEXT);
  }

  /** Each takes its hidden steps alone, and both take the actions of the trace together. */
  private void walk(boolean isWeak) {
    int[] taken = {0, 0};
    moments.add(taken.clone());
    while (goesOn(taken, 0) || goesOn(taken, 1)) {
      boolean firstAlone = isWeak && isHiddenNext(taken, 0);
      boolean secondAlone = isWeak && !firstAlone && isHiddenNext(taken, 1);
      taken[0] += goesOn(taken, 0) && !secondAlone ? 1 : 0;
      taken[1] += goesOn(taken, 1) && !firstAlone ? 1 : 0;
      moments.add(taken.clone());
    }
  }

  private boolean goesOn(int[] taken, int side) {
    return taken[side] < runs.get(side).length();
  }

  private boolean isHiddenNext(int[] taken, int side) {
    Run run = runs.get(side);
    return goesOn(taken, side) && run.steps.action(run.transition(taken[side])) == Steps.TAU;
  }

  @Override
  protected List<String> omissions() {
    return skipped == 0 ? List.of() : List.of("The first " + skipped + " steps are left out.");
  }

  @Override
  protected InputStream script() {
    return requireNonNull(ComparisonSection.class.getResourceAsStream("compare.js"));
  }

  @Override
  protected void writeContent(JsonGenerator json) throws IOException {
    json.writeNumberField("winner", holds ? 0 : 1);
    json.writeStringField("formula", abridged(formula));
    json.writeNumberField("skipped", skipped);
    List<Pane> panes = new ArrayList<>();
    json.writeArrayFieldStart("panes");
    for (int side = 0; side < 2; side++) {
      panes.add(new Pane(runs.get(side), moments.get(skipped)[side]));
      panes.get(side).write(json, abridged(names.get(side)));
    }
    json.writeEndArray();
    json.writeArrayFieldStart("steps");
    for (int moment = skipped; moment < moments.size(); moment++) {
      json.writeStartArray();
      for (int side = 0; side < 2; side++) {
        int count = moments.get(moment)[side];
        panes
            .get(side)
            .writePlace(json, count, moment > skipped && count > moments.get(moment - 1)[side]);
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }
}
