package org.spectrace.desktop.model;

import java.util.Map;
import org.spectrace.core.model.Volume;

/**
 * A service that keeps a module's own data, such as horizons or wells, with a data set and in the
 * workspace file. The desktop keeps the stored text while the module is absent.
 *
 * @param <T> a final class whose values never change; see {@link DataSet#part} and {@link
 *     DataSet#edit}
 */
public interface DataPart<T> {
  /** The part's name in the file, which never changes. Start it with the module's code name. */
  String key();

  /** The version of what {@link #write} gives. Text of a later version is kept and not read. */
  int version();

  /** The class of the values. */
  Class<T> type();

  /** A value as JSON. It is called off the event thread. */
  String write(T value);

  /**
   * Reads what this or an earlier version wrote. It is called off the event thread.
   *
   * @param state the data's {@linkplain DataSet#state state} in the same file
   * @throws org.spectrace.core.model.InputException if the text is damaged
   */
  T read(String json, int version, Volume volume, Map<String, String> state);

  /** A value for another reading of the same file; by default, the same one. */
  default T carried(T value, Rereading reading) {
    return value;
  }

  /** Joins what data has with what it had when it was last closed; by default, the former stays. */
  default T merged(T held, T recalled) {
    return held;
  }
}
