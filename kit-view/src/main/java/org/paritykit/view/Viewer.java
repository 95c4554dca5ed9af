package org.paritykit.view;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.paritykit.lts.files.ModelOptions;
import org.paritykit.model.Internal;
import org.paritykit.model.game.Solver;
import org.paritykit.model.io.Input;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.ModelChecker;
import org.paritykit.view.files.PropertyInput;
import org.paritykit.view.files.ViewInputs;
import org.paritykit.view.server.LocalServer;
import org.paritykit.view.session.Questions;
import org.paritykit.view.session.Session;

/**
 * A running server for the page of one model. It listens on 127.0.0.1 alone, answers only at its
 * secret {@linkplain #address address}, and reads the files again whenever they change. An error in
 * a file is shown on the page.
 */
public final class Viewer implements AutoCloseable {
  private final Session session;
  private final LocalServer server;

  private Viewer(Session session, LocalServer server) {
    this.session = session;
    this.server = server;
  }

  /**
   * {@return a server on a free port}
   *
   * @param model a specification, a state space or a project
   * @param formulas the files of the formulas to check; for a project, none stands for its own
   * @param solver solves their games
   * @throws java.io.UncheckedIOException if it cannot listen
   */
  public static Viewer start(Path model, List<Path> formulas, Solver solver) {
    List<PropertyInput> properties = new ArrayList<>();
    for (Path formula : formulas) {
      properties.add(PropertyInput.inFile(formula.toFile().getName(), formula));
    }
    return start(
        new ViewInputs(
            Input.of(model),
            properties,
            null,
            ModelOptions.NONE,
            solver,
            ModelChecker.using(solver),
            Settings.defaults(),
            Duration.ofNanos(Long.MAX_VALUE)),
        0);
  }

  /**
   * Starts a server with all options of the command line, on a free port if that is 0.
   *
   * @hidden
   */
  @Internal
  public static Viewer start(ViewInputs inputs, int port) {
    Session session = new Session(inputs);
    LocalServer server = new LocalServer(port, new Questions(session));
    session.start();
    return new Viewer(session, server);
  }

  /** {@return what to open in a browser} Whoever knows it can read the files of the model. */
  public URI address() {
    return server.address();
  }

  /** Stops the server, and cancels its work. */
  @Override
  public void close() {
    server.close();
    session.close();
  }
}
