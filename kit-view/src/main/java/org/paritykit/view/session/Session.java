package org.paritykit.view.session;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.view.files.FileWatch;
import org.paritykit.view.files.ReadModel;
import org.paritykit.view.files.ViewInputs;
import org.paritykit.view.jobs.Job;
import org.paritykit.view.jobs.Jobs;
import org.paritykit.view.jobs.Json;
import org.paritykit.view.jobs.Problem;
import org.paritykit.view.walk.Walk;

/** Reads the files whenever they change, and checks the properties one after another. */
public final class Session implements AutoCloseable {
  private static final long WATCH_EVERY_MILLIS = 150;

  /**
   * The last model that had no errors. The page walks on in it while the files have some.
   *
   * @param number tells it from the earlier ones, whose states have other numbers
   */
  record Walked(int number, ReadModel model, Walk walk) {}

  final Jobs jobs;
  private final ViewInputs inputs;
  private final ScheduledExecutorService watcher = thread("paritykit-watch");
  private final ExecutorService checker = thread("paritykit-checks");

  private FileWatch watch = new FileWatch();
  private @Nullable Job<Edition> reading;
  private Edition edition = new Edition(List.of());
  private int editionCount;
  private @Nullable Walked walked;
  private final List<Check> checks = new ArrayList<>();
  private int checkCount;

  public Session(ViewInputs inputs) {
    this.inputs = inputs;
    this.jobs = new Jobs(inputs.settings());
  }

  private static ScheduledExecutorService thread(String name) {
    return Executors.newSingleThreadScheduledExecutor(
        new ThreadFactoryBuilder().setNameFormat(name).setDaemon(true).build());
  }

  public void start() {
    read();
    watcher.execute(this::tick);
  }

  private synchronized void tick() {
    if (watcher.isShutdown()) {
      return;
    }
    var unused = watcher.schedule(this::tick, WATCH_EVERY_MILLIS, TimeUnit.MILLISECONDS);
    jobs.cancelAbandoned();
    if (watch.hasChanged()) {
      read();
    } else if (reading != null && reading.await(Duration.ZERO)) {
      Job<Edition> ended = reading;
      reading = null;
      adopt(ended.result().orElseGet(() -> new Edition(ended.errors())));
    }
  }

  private synchronized void read() {
    if (reading != null) {
      reading.cancel();
    }
    FileWatch fresh = new FileWatch();
    ReadModel last = walked == null ? null : walked.model;
    watch = fresh;
    reading = new Job<>(inputs.settings(), settings -> new Edition(inputs, last, fresh, settings));
  }

  private void adopt(Edition next) {
    List<Check> old = new ArrayList<>(checks);
    boolean keepsVerdicts = next.hasModelOf(edition);
    edition = next;
    editionCount++;
    if (next.model != null && (walked == null || walked.model != next.model)) {
      walked = new Walked(editionCount, next.model, new Walk(next.model.initial));
    }
    checks.clear();
    for (Property property : next.properties) {
      Optional<Check> kept =
          old.stream().filter(each -> keepsVerdicts && each.property.isSameAs(property)).findAny();
      kept.ifPresent(old::remove);
      checks.add(kept.orElseGet(() -> enqueue(property, false)));
    }
    old.forEach(Check::cancel);
  }

  private Check enqueue(Property property, boolean mustExplain) {
    Check check = new Check(++checkCount, property, edition, inputs, mustExplain);
    checker.execute(check::run);
    return check;
  }

  synchronized void checkAgain(Check check) {
    int index = checks.indexOf(check);
    if (index >= 0) {
      check.cancel();
      checks.set(index, enqueue(check.property, true));
    }
  }

  /** Returns nothing for a check whose files have changed since. */
  synchronized Optional<Check> check(int number) {
    return checks.stream().filter(check -> check.number == number).findAny();
  }

  /** Returns nothing for a model that another has replaced. */
  synchronized Optional<Walked> walked(int number) {
    return Optional.ofNullable(walked).filter(current -> current.number == number);
  }

  /** Tells all that may change without the page's doing. */
  synchronized String status() {
    return Json.object(
        json -> {
          json.writeStringField("name", inputs.model().name());
          json.writeNumberField("edition", editionCount);
          json.writeNumberField("model", walked == null ? 0 : walked.number);
          json.writeNumberField("initial", walked == null ? 0 : walked.walk.initial());
          json.writeBooleanField("isOutdated", edition.model == null);
          if (reading != null) {
            reading.writeProgress(json);
          }
          Problem.writeAll(json, edition.problems);
          Json.writeAll(json, "checks", checks, check -> check);
        });
  }

  /** Tells what is too long for the status, and changes only with the edition. */
  synchronized String source() {
    return Json.object(
        json -> {
          WholeText source = edition.source;
          json.writeStringField("file", source == null ? "" : source.name());
          json.writeStringField("text", source == null ? "" : source.string());
          Json.writeTexts(json, "actions", walked == null ? List.of() : walked.model.actions);
        });
  }

  @Override
  public synchronized void close() {
    watcher.shutdownNow();
    if (reading != null) {
      reading.cancel();
    }
    checks.forEach(Check::cancel);
    checker.shutdown();
    jobs.cancelAll();
  }
}
