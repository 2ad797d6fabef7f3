package org.spectrace.desktop.workbench.tracking;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.spectrace.core.model.Horizon;
import org.spectrace.desktop.workbench.model.DataSet;
import org.spectrace.desktop.workbench.model.Horizons;
import org.spectrace.desktop.workbench.model.Study;

/** The edits to one data set's horizons, to be undone and redone. */
final class History {
  private static final long BYTES = 128L << 20;
  private static final int FEWEST = 5;
  private static final int MOST = 200;

  private final DataSet data;
  private final long limit;
  private final Deque<Edit> done = new ArrayDeque<>();
  private final Deque<Edit> undone = new ArrayDeque<>();

  History(DataSet data) {
    this.data = data;
    long fitting = BYTES / Double.BYTES / data.volume().geometry().traceCount();
    limit = Math.max(FEWEST, Math.min(MOST, fitting));
  }

  /** Makes an edit, unless its horizon has changed since it was begun. */
  boolean make(Edit edit) {
    if (!fits(edit)) {
      return false;
    }
    undone.clear();
    done.push(edit);
    if (done.size() > limit) {
      done.removeLast();
    }
    apply(edit);
    return true;
  }

  /**
   * What an undo would do. An edit of a horizon that was since changed elsewhere is passed over.
   */
  Optional<Edit> toUndo() {
    return done.stream().map(Edit::reversed).filter(this::fits).findFirst();
  }

  Optional<Edit> toRedo() {
    return undone.stream().filter(this::fits).findFirst();
  }

  Optional<Edit> undo() {
    Optional<Edit> back = toUndo();
    back.ifPresent(
        edit -> {
          done.remove(edit.reversed());
          undone.push(edit.reversed());
          apply(edit);
        });
    return back;
  }

  Optional<Edit> redo() {
    Optional<Edit> again = toRedo();
    again.ifPresent(
        edit -> {
          undone.remove(edit);
          done.push(edit);
          apply(edit);
        });
    return again;
  }

  /** Whether it would overwrite nothing but what it started from. */
  private boolean fits(Edit edit) {
    Horizons horizons = data.horizons();
    Optional<Horizon> displaced = edit.after().flatMap(after -> horizons.named(after.name()));
    return edit.before().flatMap(before -> horizons.named(before.name())).equals(edit.before())
        && (displaced.isEmpty() || displaced.equals(edit.before()));
  }

  private void apply(Edit edit) {
    Optional<String> name = edit.after().map(Horizon::name);
    Optional<String> old = edit.before().map(Horizon::name);
    edit.after().ifPresent(data.horizons()::put);
    if (old.isPresent() && !old.equals(name)) {
      name.ifPresent(renamed -> followRename(old.get(), renamed));
      data.horizons().remove(old.get());
    }
  }

  private void followRename(String old, String name) {
    for (Study study : data.studies()) {
      if (study.view().base().filter(base -> base.name().equals(old)).isPresent()) {
        study.view().setBase(name);
      }
      if (study.view().horizon().filter(shown -> shown.name().equals(old)).isPresent()) {
        study.view().showHorizon(name);
      }
    }
  }
}
