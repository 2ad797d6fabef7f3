package org.spectrace.desktop.workbench.session;

import java.awt.EventQueue;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.openide.awt.StatusDisplayer;
import org.openide.modules.OnStop;
import org.openide.util.Mutex;
import org.openide.util.RequestProcessor;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.InputException;
import org.spectrace.desktop.workbench.files.Exporter;
import org.spectrace.desktop.workbench.model.DataSet;
import org.spectrace.desktop.workbench.model.Workspace;
import org.spectrace.desktop.workbench.task.Dialogs;
import org.spectrace.desktop.workbench.task.Job;

/**
 * Keeps the workspace in the user directory up to date within a second, so that an exit or a crash
 * loses nothing. Closed data keeps its horizons there too, and gets them back when it is opened
 * again.
 */
public final class Session {
  private static final int SAVE_PERIOD_MS = 1000;
  private static final int MOST_REMEMBERED = 100;
  private static final RequestProcessor WRITER = new RequestProcessor("spectrace-session");
  private static final Session INSTANCE = new Session();

  private final Path file =
      Path.of(System.getProperty("spectrace.userdir", "."), "last." + WorkspaceFile.EXTENSION);
  private final Snapshots snapshots = new Snapshots();
  private final List<Stored.Data> remembered = new ArrayList<>();
  private List<DataSet> known = List.of();
  private @Nullable Stored saved;
  private RequestProcessor.@Nullable Task writing;
  private boolean started;
  private int restoring;

  private Session() {}

  public static Session get() {
    return INSTANCE;
  }

  /**
   * Reads the last session, and then starts to keep this one.
   *
   * @param resume whether to open what was open; otherwise only its horizons are remembered
   * @param then hears whether anything is being opened
   */
  public void start(boolean resume, Consumer<Boolean> then) {
    Consumer<Stored> begin =
        last -> {
          remembered.addAll(last.remembered());
          Workspace.get().addListener(this::followData);
          new Timer(SAVE_PERIOD_MS, event -> save()).start();
          started = true;
          if (resume) {
            restore(last.open(), () -> {});
          } else {
            last.open().forEach(this::remember);
          }
          then.accept(resume && !last.open().isEmpty());
        };
    WRITER.execute(
        () -> {
          Stored last = readLast();
          EventQueue.invokeLater(() -> begin.accept(last));
        });
  }

  /** A file that cannot be read is set aside, since the next save would replace it. */
  private Stored readLast() {
    try {
      return Files.exists(file) ? WorkspaceFile.read(file) : new Stored(List.of(), List.of());
    } catch (InputException e) {
      Path aside =
          file.resolveSibling(
              "unread-" + System.currentTimeMillis() + "." + WorkspaceFile.EXTENSION);
      boolean kept = file.toFile().renameTo(aside.toFile());
      String sentence =
          "The last session could not be read" + (kept ? ", and is kept as " + aside : "") + ".";
      EventQueue.invokeLater(() -> Dialogs.showFailure(new InputException(sentence, e)));
      return new Stored(List.of(), List.of());
    }
  }

  /** Whether a file is named as a workspace. */
  public static boolean isWorkspace(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith("." + WorkspaceFile.EXTENSION);
  }

  /** Opens a workspace in place of what is open. */
  public void open(Path workspace, Runnable then) {
    new Job("Opening " + workspace.getFileName())
        .run(
            progress -> WorkspaceFile.read(workspace),
            stored -> {
              if (Exporter.stopExports(data -> true)) {
                Workspace.get().dataSets().forEach(Workspace.get()::close);
                restore(stored.open(), then);
              }
            });
  }

  /** What is open now. */
  Stored snapshot() {
    return new Stored(snapshots.ofAll(), List.of());
  }

  private void restore(List<Stored.Data> data, Runnable then) {
    restoring++;
    new Restorer(
            data,
            this::remember,
            () -> {
              restoring--;
              then.run();
            })
        .next();
  }

  private void remember(Stored.Data data) {
    if (!data.horizons().isEmpty()) {
      remembered.removeIf(other -> other.source().isSameDataAs(data.source()));
      remembered.add(
          new Stored.Data(data.source(), Map.of(), Map.of(), data.horizons(), List.of()));
      remembered.subList(0, Math.max(0, remembered.size() - MOST_REMEMBERED)).clear();
    }
  }

  private void followData() {
    List<DataSet> before = known;
    List<DataSet> now = Workspace.get().dataSets();
    known = now;
    before.stream().filter(data -> !now.contains(data)).map(snapshots::of).forEach(this::remember);
    // Later, so that data which replaces another reading of its file finds that one closed.
    now.stream()
        .filter(data -> !before.contains(data))
        .forEach(data -> EventQueue.invokeLater(() -> recall(data)));
  }

  /**
   * Gives opened data the horizons that it had. One that differs from its namesake is kept beside
   * it.
   */
  private void recall(DataSet data) {
    Stored.Source source = snapshots.sourceOf(data);
    for (Stored.Data earlier :
        remembered.stream().filter(entry -> entry.source().isSameDataAs(source)).toList()) {
      Geometry geometry = data.volume().geometry();
      new Job("Recalling horizons")
          .run(
              progress ->
                  earlier.horizons().stream()
                      .map(picks -> PackedPicks.unpack(picks, geometry))
                      .toList(),
              horizons -> {
                if (known.contains(data) && remembered.remove(earlier)) {
                  horizons.stream()
                      .filter(
                          horizon ->
                              data.horizons().all().stream()
                                  .noneMatch(held -> Arrays.equals(held.times(), horizon.times())))
                      .forEach(
                          horizon ->
                              data.horizons()
                                  .put(horizon.named(data.horizons().freeName(horizon.name()))));
                }
              });
    }
  }

  private void save() {
    // Half a workspace must not replace the whole one.
    if (!started || restoring > 0 || (writing != null && !writing.isFinished())) {
      return;
    }
    Stored now = new Stored(snapshots.ofAll(), List.copyOf(remembered));
    if (!now.equals(saved)) {
      saved = now;
      writing = WRITER.post(() -> write(now));
    }
  }

  private void write(Stored stored) {
    try {
      WorkspaceFile.write(stored, file);
    } catch (InputException | UncheckedIOException e) {
      StatusDisplayer.getDefault()
          .setStatusText(
              "Your work is not being kept: " + e.getMessage(),
              StatusDisplayer.IMPORTANCE_ERROR_HIGHLIGHT)
          .clear(10_000);
    }
  }

  /** Saves once more as the application is asked to close, while its windows are still open. */
  @OnStop
  public static final class AtExit implements Callable<Boolean> {
    @Override
    public Boolean call() {
      Mutex.EVENT
          .readAccess(
              (Mutex.Action<RequestProcessor.Task>)
                  () -> {
                    INSTANCE.writing = null;
                    INSTANCE.save();
                    return WRITER.post(() -> {});
                  })
          .waitFinished();
      return true;
    }
  }
}
