package org.spectrace.desktop.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** The values of a data set's parts, and the edits that led to them. */
final class PartHistory {
  /** An edit is taken to hold a double for each trace, as one of a horizon does. */
  private static final long BYTES = 128L << 20;

  private static final int FEWEST = 5;
  private static final int MOST = 200;

  /** The value that a part had on the other side of an edit. */
  private record Edit(String title, Class<?> type, Optional<Object> value) {}

  private final Map<Class<?>, Object> values = new HashMap<>();
  private final Deque<Edit> done = new ArrayDeque<>();
  private final Deque<Edit> undone = new ArrayDeque<>();
  private final BiConsumer<Class<?>, Optional<Object>> changed;
  private final long limit;

  /** The listener gets a part's class and its value before the change. */
  PartHistory(int traces, BiConsumer<Class<?>, Optional<Object>> changed) {
    this.changed = changed;
    limit = Math.max(FEWEST, Math.min(MOST, BYTES / Double.BYTES / traces));
  }

  <T> Optional<T> get(Class<T> type) {
    return Optional.ofNullable(values.get(type)).map(type::cast);
  }

  void edit(String title, Object value) {
    if (!value.equals(values.get(value.getClass()))) {
      undone.clear();
      if (done.size() == limit) {
        done.removeLast();
      }
      apply(new Edit(title, value.getClass(), Optional.of(value)), done);
    }
  }

  void restore(Class<?> type, Optional<?> value) {
    done.removeIf(edit -> edit.type() == type);
    undone.removeIf(edit -> edit.type() == type);
    apply(new Edit("", type, value.map(Object.class::cast)), new ArrayDeque<>());
  }

  Optional<String> toUndo() {
    return Optional.ofNullable(done.peek()).map(Edit::title);
  }

  Optional<String> toRedo() {
    return Optional.ofNullable(undone.peek()).map(Edit::title);
  }

  Optional<String> undo() {
    return Optional.ofNullable(done.poll()).map(edit -> apply(edit, undone));
  }

  Optional<String> redo() {
    return Optional.ofNullable(undone.poll()).map(edit -> apply(edit, done));
  }

  private String apply(Edit edit, Deque<Edit> waysBack) {
    Optional<Object> before = Optional.ofNullable(values.remove(edit.type()));
    edit.value().ifPresent(value -> values.put(edit.type(), value));
    waysBack.push(new Edit(edit.title(), edit.type(), before));
    changed.accept(edit.type(), before);
    return edit.title();
  }
}
