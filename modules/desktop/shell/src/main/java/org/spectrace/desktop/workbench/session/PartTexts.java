package org.spectrace.desktop.workbench.session;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.model.InputException;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.kit.Job;
import org.spectrace.desktop.model.DataPart;
import org.spectrace.desktop.model.DataSet;

/**
 * The stored form of each open data set's parts. It is all that is left of one while its module is
 * absent.
 */
final class PartTexts {
  /** A value on the desktop, and its text. */
  private record Live(DataPart<?> part, Object value, Stored.Part text) {}

  private static final class OfData {
    private final Map<String, Live> live = new HashMap<>();
    private final Map<String, Stored.Part> unread = new HashMap<>();
  }

  private final Map<DataSet, OfData> byData = new HashMap<>();

  /** An unchanged value gives an equal part. */
  Map<String, Stored.Part> of(DataSet data) {
    OfData own = byData.computeIfAbsent(data, any -> new OfData());
    List<DataPart<?>> installed = PartReading.installed();
    for (Live gone : List.copyOf(own.live.values())) {
      if (!installed.contains(gone.part())) {
        own.live.remove(gone.part().key());
        own.unread.put(gone.part().key(), gone.text());
        data.restorePart(gone.part().type(), Optional.empty());
      }
    }
    installed.forEach(part -> update(own, part, data));
    Map<String, Stored.Part> parts = new TreeMap<>(own.unread);
    own.live.forEach((key, live) -> parts.put(key, live.text()));
    return parts;
  }

  /** Gives the data what was read, and keeps what was not. */
  void add(DataSet data, PartReading reading) {
    reading.values().forEach(value -> value.addTo(data));
    reading.unread().forEach(byData.computeIfAbsent(data, any -> new OfData()).unread::putIfAbsent);
    if (!reading.problems().isEmpty()) {
      Dialogs.warn(String.join("\n\n", reading.problems()));
    }
  }

  /** Reads the parts whose modules have come, and sets aside those whose modules have gone. */
  void followModules(DataSet data) {
    of(data);
    Map<String, Stored.Part> unread = Objects.requireNonNull(byData.get(data)).unread;
    Map<String, Stored.Part> waiting = Map.copyOf(unread);
    Map<String, String> state = data.state();
    if (!waiting.isEmpty()) {
      new Job("Reading the workspace")
          .run(
              progress -> PartReading.of(waiting, data.volume(), state),
              reading -> {
                if (data.isOpen()) {
                  reading.values().stream()
                      .filter(value -> unread.remove(value.part().key()) != null)
                      .forEach(value -> value.addTo(data));
                }
              });
    }
  }

  void forget(DataSet data) {
    byData.remove(data);
  }

  private static <T> void update(OfData own, DataPart<T> part, DataSet data) {
    T value = data.part(part.type()).orElse(null);
    Live last = own.live.get(part.key());
    if (value == null) {
      own.live.remove(part.key());
    } else if (last == null || !last.value().equals(value)) {
      own.live.put(
          part.key(),
          new Live(part, value, new Stored.Part(part.version(), new Written<>(part, value))));
    }
  }

  /** Parsed, so that a module's mistake cannot damage the rest of the file. */
  private static final class Written<T> implements Supplier<JsonElement> {
    private final DataPart<T> part;
    private final T value;
    private @Nullable JsonElement json;

    Written(DataPart<T> part, T value) {
      this.part = part;
      this.value = value;
    }

    @Override
    public synchronized JsonElement get() {
      if (json == null) {
        try {
          json = JsonParser.parseString(part.write(value));
        } catch (RuntimeException | LinkageError e) {
          throw new InputException(
              "The module of “"
                  + part.key()
                  + "” failed to write it ("
                  + e
                  + "); undo the last edit, and tell its author.",
              e);
        }
      }
      return json;
    }
  }
}
