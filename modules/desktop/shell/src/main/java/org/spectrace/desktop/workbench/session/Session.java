package org.spectrace.desktop.workbench.session;

import java.awt.EventQueue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
import org.spectrace.core.model.InputException;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.kit.Job;
import org.spectrace.desktop.model.Change;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.Workspace;
import org.spectrace.desktop.workbench.export.Exporter;

/**
 * Keeps the workspace in the user directory up to date within a second, so that an exit or a crash
 * loses nothing. Closed data keeps its parts, such as horizons, there too, and gets them back when
 * it is opened again.
 */
public final class Session {
  private static final int SAVE_PERIOD_MS = 1000;
  private static final int MOST_REMEMBERED = 100;
  private static final RequestProcessor WRITER = new RequestProcessor("spectrace-session");
  private static final Session INSTANCE = new Session();

  private final Path file =
      Path.of(System.getProperty("spectrace.userdir", "."), "last." + WorkspaceFile.EXTENSION);
  private final EarlierWorkspaces archive =
      new EarlierWorkspaces(file.resolveSibling("workspaces"));
  private volatile List<Path> earlier = List.of();
  private final Workspace workspace = Workspace.getDefault();
  private final PartTexts parts = new PartTexts();
  private final Snapshots snapshots = new Snapshots(workspace, parts);
  private final List<Stored.Data> remembered = new ArrayList<>();

  private @Nullable Stored saved;
  private volatile boolean failing;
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
   * @param resume whether to open what was open; otherwise it becomes an earlier workspace
   * @param then hears whether anything is being opened
   */
  public void start(boolean resume, Consumer<Boolean> then) {
    Consumer<Stored> begin =
        last -> {
          remembered.addAll(last.remembered());
          workspace.on(Change.DataOpened.class, opened -> noticeOpened(opened.data()));
          workspace.on(Change.DataClosed.class, closed -> noticeClosed(closed.data()));
          workspace.on(Change.ModulesChanged.class, change -> noticeModules());
          new Timer(SAVE_PERIOD_MS, event -> save()).start();
          started = true;
          if (resume) {
            restore(last.open(), () -> keep(last.open()), () -> {});
          } else {
            last.open().forEach(this::remember);
          }
          then.accept(resume && !last.open().isEmpty());
        };
    WRITER.execute(
        () -> {
          Stored last = readLast();
          if (!resume) {
            keepNow(last.open());
          }
          earlier = archive.all();
          EventQueue.invokeLater(() -> begin.accept(last));
        });
  }

  /** A file that cannot be read is set aside, since the next save would replace it. */
  private Stored readLast() {
    try {
      return Files.exists(file) ? WorkspaceFile.read(file) : new Stored(List.of(), List.of());
    } catch (InputException e) {
      String cause = String.valueOf(e.getMessage()).replace(file.toString(), "It");
      tell("The last workspace could not be opened. " + cause + setAside());
      return new Stored(List.of(), List.of());
    }
  }

  private String setAside() {
    try {
      return " It is kept as " + archive.setAside(file) + ", under File > Earlier Workspaces.";
    } catch (IOException e) {
      return " It could not be set aside either (" + e.getMessage() + ").";
    }
  }

  private static void tell(String sentence) {
    EventQueue.invokeLater(() -> Dialogs.showFailure(new InputException(sentence)));
  }

  /** The workspaces that were replaced, the latest first. */
  List<Path> earlier() {
    return earlier;
  }

  /** The writer takes its work in order, so this is on disk before the next save. */
  private void keep(List<Stored.Data> open) {
    WRITER.execute(() -> keepNow(open));
  }

  private void keepNow(List<Stored.Data> open) {
    try {
      archive.keep(open);
    } catch (IOException | InputException | OutOfMemoryError e) {
      tell(
          "No copy of the earlier workspace could be written ("
              + e.getMessage()
              + ")."
              + setAside());
    }
    earlier = archive.all();
  }

  /** Whether a file is named as a workspace. */
  public static boolean isWorkspace(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith("." + WorkspaceFile.EXTENSION);
  }

  /** Opens a workspace in place of what is open. */
  public void open(Path chosen, Runnable then) {
    new Job("Opening " + chosen.getFileName())
        .run(
            progress -> WorkspaceFile.read(chosen),
            stored -> {
              if (Exporter.stopExports(data -> true)) {
                keep(snapshots.ofAll());
                workspace.dataSets().forEach(workspace::close);
                restore(stored.open(), () -> {}, then);
                if (!chosen.startsWith(archive.folder())) {
                  RecentFiles.add(chosen, Map.of());
                }
              }
            });
  }

  /** What is open now. */
  Stored snapshot() {
    return new Stored(snapshots.ofAll(), List.of());
  }

  private void restore(List<Stored.Data> data, Runnable onIncomplete, Runnable then) {
    restoring++;
    new Restorer(
            workspace,
            parts,
            data,
            skipped -> {
              onIncomplete.run();
              remember(skipped);
            },
            onIncomplete,
            () -> {
              restoring--;
              then.run();
            })
        .next();
  }

  private void remember(Stored.Data data) {
    if (!data.parts().isEmpty()) {
      remembered.removeIf(other -> other.source().isSameDataAs(data.source()));
      remembered.add(
          new Stored.Data(data.source(), data.state(), Map.of(), data.parts(), List.of()));
      remembered.subList(0, Math.max(0, remembered.size() - MOST_REMEMBERED)).clear();
    }
  }

  private void noticeOpened(DataSet data) {
    data.volume().file().ifPresent(opened -> RecentFiles.add(opened, data.overrides()));
    // Later, so that data which replaces another reading of its file finds that one closed.
    EventQueue.invokeLater(() -> recall(data));
  }

  private void noticeClosed(DataSet data) {
    remember(snapshots.of(data));
    parts.forget(data);
  }

  private void noticeModules() {
    ModuleFaults.tellNew();
    workspace.dataSets().forEach(parts::followModules);
  }

  /** Gives opened data the parts that it had when it was closed. */
  private void recall(DataSet data) {
    Stored.Source source = snapshots.sourceOf(data);
    for (Stored.Data closed : List.copyOf(remembered)) {
      if (StoredVolumes.mayHavePartsFor(closed.source(), source)) {
        new Job("Recalling earlier work")
            .run(
                progress ->
                    StoredVolumes.partsOn(data.volume(), data.overrides(), closed, progress),
                reading -> {
                  if (reading.isPresent() && data.isOpen() && remembered.remove(closed)) {
                    parts.add(data, reading.get());
                  }
                });
      }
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
      failing = false;
    } catch (InputException | UncheckedIOException | OutOfMemoryError e) {
      failing = true;
      StatusDisplayer.getDefault()
          .setStatusText(
              "Your work is not being kept: " + Dialogs.sentenceFor(e),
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
                    if (INSTANCE.failing) {
                      INSTANCE.saved = null;
                    }
                    INSTANCE.save();
                    return WRITER.post(() -> {});
                  })
          .waitFinished();
      return true;
    }
  }
}
