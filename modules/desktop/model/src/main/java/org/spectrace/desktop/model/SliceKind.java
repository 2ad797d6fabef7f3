package org.spectrace.desktop.model;

import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import org.spectrace.core.model.Horizon;
import org.spectrace.desktop.api.Slice;

/** A service that gives tabs more to be turned to, such as maps on horizons or arbitrary lines. */
public interface SliceKind {
  /** The name that workspaces store, which never changes. It has no space. */
  String id();

  /** The slices that the data has. It is asked often, so it must be quick, as must the others. */
  List<String> names(DataSet data);

  /** One of them as a tab's list shows it, such as "Map on Seabed". */
  String title(DataSet data, String name);

  /** One of them, with any options that the study's settings hold. */
  Slice slice(Study study, String name);

  /** The horizon that one of them lies on, if it does. Sections can be flattened on it. */
  default Optional<Horizon> horizon(DataSet data, String name) {
    return Optional.empty();
  }

  /** New controls to head the Parameters window while such a slice is in sight. */
  default Optional<JComponent> controls(Study study) {
    return Optional.empty();
  }
}
