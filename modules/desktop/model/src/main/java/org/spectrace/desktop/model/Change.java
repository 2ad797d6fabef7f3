package org.spectrace.desktop.model;

import java.util.Optional;

/**
 * What happened in the workspace. Subscribe to one kind with {@link Workspace#on}. Later releases
 * may add kinds.
 */
public interface Change {
  /** A change to a data set, which concerns all its studies. */
  interface OfData extends Change {
    /** The data. */
    DataSet data();
  }

  /** A change to one study. */
  interface OfStudy extends Change {
    /** The study. */
    Study study();
  }

  /**
   * Data was opened. It has no study yet.
   *
   * @param data the data
   */
  record DataOpened(DataSet data) implements OfData {}

  /**
   * Data was closed. It still has its studies and parts, to be read one last time.
   *
   * @param data the data
   */
  record DataClosed(DataSet data) implements OfData {}

  /**
   * A part of the data was edited, restored or taken away.
   *
   * @param data the data
   * @param type the part's class
   * @param before its value until now
   */
  record PartChanged(DataSet data, Class<?> type, Optional<Object> before) implements OfData {}

  /**
   * An edit was undone or redone.
   *
   * @param data the data
   * @param sentence such as "Undid Erase."
   */
  record HistoryMoved(DataSet data, String sentence) implements OfData {}

  /**
   * The inline or the crossline moved.
   *
   * @param data the data
   */
  record SectionsMoved(DataSet data) implements OfData {}

  /**
   * An {@link Overlay} has other marks to draw.
   *
   * @param data the data
   */
  record MarksChanged(DataSet data) implements OfData {}

  /**
   * A study was added.
   *
   * @param study the study
   */
  record StudyAdded(Study study) implements OfStudy {}

  /**
   * A study was removed.
   *
   * @param study the study
   */
  record StudyRemoved(Study study) implements OfStudy {}

  /**
   * A study's chain was edited.
   *
   * @param study the study
   */
  record ChainChanged(Study study) implements OfStudy {}

  /**
   * A study's settings changed, perhaps its view.
   *
   * @param study the study
   */
  record SettingsChanged(Study study) implements OfStudy {}

  /**
   * Another study came to the front.
   *
   * @param study the study; nothing if there is none
   */
  record CurrentChanged(Optional<Study> study) implements Change {}

  /** Another mouse tool is in hand, or the one in hand has something else to say. */
  record ToolChanged() implements Change {}

  /** A step, its user interface or a service of this package came or went. */
  record ModulesChanged() implements Change {}
}
