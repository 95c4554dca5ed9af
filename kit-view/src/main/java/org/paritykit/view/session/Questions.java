package org.paritykit.view.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.Equivalence;
import org.paritykit.lts.walk.Trace;
import org.paritykit.lts.walk.TraceFile;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.Settings;
import org.paritykit.view.jobs.Jobs;
import org.paritykit.view.jobs.Json;
import org.paritykit.view.jobs.Problem;
import org.paritykit.view.walk.Play;
import org.paritykit.view.walk.Walk;

/** What the page may ask. None of it names a file, so only those of the call are ever read. */
public final class Questions {
  private static final String DONE = "{}";

  /** The answer about a model or a check that a change of the files has replaced. */
  private static final String OUTDATED = "{\"cancelled\":true}";

  private static final List<Equivalence> REDUCTIONS =
      List.of(
          Equivalence.BISIM,
          Equivalence.BRANCHING_BISIM,
          Equivalence.DPBRANCHING_BISIM,
          Equivalence.WEAK_BISIM,
          Equivalence.WEAK_TRACE);

  /** It holds a game, which may be large, so there is only one. */
  private record Playing(int check, Play play) {}

  private final Session session;
  private volatile @Nullable Playing playing;

  public Questions(Session session) {
    this.session = session;
  }

  /**
   * Returns the answer in JSON.
   *
   * @throws Form.MalformedException if there is no such question, or it lacks a field
   */
  public String answer(String question, Form form) {
    return switch (question) {
      case "status" -> session.status();
      case "source" -> session.source();
      case "await" -> session.jobs.await(form.number("job"));
      case "cancel" -> {
        session.jobs.cancel(form.number("job"));
        yield DONE;
      }
      case "save" -> {
        String text = TraceFile.text(trace(form));
        yield Json.object(json -> json.writeStringField("text", text));
      }
      case "leave" -> {
        playing = null;
        yield DONE;
      }
      case "details", "stop", "again", "run", "play", "move" ->
          session
              .check(form.number("check"))
              .map(check -> aboutCheck(question, check, form))
              .orElse(OUTDATED);
      default -> aboutModel(form, walked -> work(question, walked, form));
    };
  }

  private String aboutCheck(String question, Check check, Form form) {
    switch (question) {
      case "details" -> {
        return Json.object(check::writeDetails);
      }
      case "run" -> {
        Trace trace = check.trace().orElseThrow(() -> malformed("the check has no run"));
        return aboutModel(form, walked -> settings -> walked.walk().follow(trace, settings));
      }
      case "play" -> {
        playing = null;
        return aboutModel(form, walked -> settings -> startPlay(check, walked.walk(), settings));
      }
      case "move" -> {
        return move(check, form.number("position"));
      }
      case "stop" -> check.cancel();
      default -> session.checkAgain(check);
    }
    return DONE;
  }

  private String startPlay(Check check, Walk walk, Settings settings) {
    Play play = new Play(check.result(settings), walk);
    String start = play.from(0, settings);
    playing = new Playing(check.number, play);
    return start;
  }

  private String move(Check check, int position) {
    Playing current = playing;
    return current == null || current.check != check.number
        ? Jobs.failure(Problem.error("another page has ended this play", "Start it again."))
        : session.jobs.start(settings -> current.play.from(position, settings));
  }

  private String aboutModel(Form form, Function<Session.Walked, Function<Settings, String>> work) {
    return session.walked(form.number("model")).map(work).map(session.jobs::start).orElse(OUTDATED);
  }

  private static Function<Settings, String> work(
      String question, Session.Walked walked, Form form) {
    Walk walk = walked.walk();
    switch (question) {
      case "state" -> {
        int state = form.number("state");
        String search = form.text("search");
        return settings -> walk.state(state, search, settings);
      }
      case "follow" -> {
        Trace trace = trace(form);
        return settings -> walk.follow(trace, settings);
      }
      case "load" -> {
        WholeText text = WholeText.of(form.text("name"), form.text("text"));
        return settings -> walk.follow(TraceFile.parse(text), settings);
      }
      case "through" -> {
        List<Integer> states = form.numbers("state");
        return settings -> walk.through(states, settings);
      }
      case "graph" -> {
        return walk::graph;
      }
      case "reduce" -> {
        Set<String> hidden = Set.copyOf(form.texts("hide"));
        Equivalence equivalence = equivalence(form.text("equivalence"));
        return settings ->
            Walk.graphOf(
                equivalence.reduce(walked.model().copyHiding(hidden, settings), false, settings),
                settings);
      }
      default -> throw malformed("there is no such question");
    }
  }

  private static Equivalence equivalence(String name) {
    return REDUCTIONS.stream()
        .filter(each -> each.toString().equals(name))
        .findAny()
        .orElseThrow(() -> malformed("there is no such equivalence"));
  }

  private static Trace trace(Form form) {
    List<String> labels = form.texts("label");
    List<Integer> alternatives = form.numbers("alternative");
    if (labels.size() != alternatives.size()) {
      throw malformed("each label needs its alternative");
    }
    List<Trace.Step> steps = new ArrayList<>();
    for (int index = 0; index < labels.size(); index++) {
      int alternative = alternatives.get(index);
      steps.add(
          new Trace.Step(labels.get(index), alternative == 0 ? Trace.ANY : alternative - 1, 0));
    }
    return new Trace(steps, form.numbers("loopStart").stream().mapToInt(start -> start).findAny());
  }

  private static RuntimeException malformed(String message) {
    return new Form.MalformedException(message);
  }
}
