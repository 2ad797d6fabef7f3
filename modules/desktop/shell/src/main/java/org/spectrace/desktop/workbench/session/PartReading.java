package org.spectrace.desktop.workbench.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.openide.util.Lookup;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Volume;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.model.DataPart;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.Rereading;

/**
 * Stored parts, read by the modules that are installed.
 *
 * @param unread those whose module is absent or could not read them
 * @param problems a sentence for each that could not be read
 */
record PartReading(List<Value<?>> values, Map<String, Stored.Part> unread, List<String> problems) {
  /** A part's value, with the service that knows it. */
  record Value<T>(DataPart<T> part, T value) {
    Value<T> carried(Rereading reading) {
      return new Value<>(part, part.carried(value, reading));
    }

    void addTo(DataSet data) {
      Optional<T> held = data.part(part.type());
      Optional<T> merged = Optional.of(held.map(own -> part.merged(own, value)).orElse(value));
      if (!merged.equals(held)) {
        data.restorePart(part.type(), merged);
      }
    }
  }

  static List<DataPart<?>> installed() {
    return Lookup.getDefault().lookupAll(DataPart.class).stream()
        .<DataPart<?>>map(part -> (DataPart<?>) part)
        .filter(part -> !WorkspaceFile.OWN_MEMBERS.contains(part.key()))
        .toList();
  }

  /** Call it off the event thread. */
  static PartReading of(Map<String, Stored.Part> stored, Volume volume, Map<String, String> state) {
    List<Value<?>> values = new ArrayList<>();
    Map<String, Stored.Part> unread = new TreeMap<>(stored);
    List<String> problems = new ArrayList<>();
    for (DataPart<?> part : installed()) {
      Stored.Part text = unread.get(part.key());
      String whose = "The " + part.key() + " of " + volume.name();
      if (text != null && text.version() > part.version()) {
        problems.add(
            whose + " were saved by a later version of their module; update it to see them.");
      } else if (text != null) {
        try {
          values.add(read(part, text, volume, state));
          unread.remove(part.key());
        } catch (InputException e) {
          problems.add(String.valueOf(e.getMessage()));
        } catch (RuntimeException | LinkageError e) {
          Dialogs.logged(e);
          problems.add(whose + " could not be read; open an earlier copy of the workspace.");
        }
      }
    }
    return new PartReading(values, unread, problems);
  }

  PartReading carried(Rereading reading) {
    return new PartReading(
        values.stream().<Value<?>>map(value -> value.carried(reading)).toList(), unread, problems);
  }

  private static <T> Value<T> read(
      DataPart<T> part, Stored.Part text, Volume volume, Map<String, String> state) {
    return new Value<>(
        part, part.read(text.content().get().toString(), text.version(), volume, state));
  }
}
