package org.spectrace.desktop.tracking.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JFileChooser;
import javax.swing.filechooser.FileFilter;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.spectrace.core.io.GisFiles;
import org.spectrace.core.model.InputException;
import org.spectrace.desktop.api.figure.SectionFigure;
import org.spectrace.desktop.kit.TabPictures;
import org.spectrace.desktop.model.Study;

/** The file types of Export Map that write the colours on screen, and not the values. */
final class ShownColours {
  private final Study study;
  private final JFileChooser chooser;
  private final List<FileFilter> types = new ArrayList<>();

  /** Adds a type for each of the chooser's that is for a GIS. */
  ShownColours(Study study, JFileChooser chooser) {
    this.study = study;
    this.chooser = chooser;
    for (FileFilter values : chooser.getChoosableFileFilters()) {
      if (isForGis(values) && values instanceof FileNameExtensionFilter type) {
        chooser.removeChoosableFileFilter(type);
        types.add(
            new FileNameExtensionFilter(
                type.getDescription() + " of the colours", type.getExtensions()));
        chooser.addChoosableFileFilter(
            new FileNameExtensionFilter(
                type.getDescription() + " of the values", type.getExtensions()));
      }
    }
    types.forEach(chooser::addChoosableFileFilter);
  }

  /**
   * The picture, if that is what the user chose. A blend is one unless its values were asked for.
   *
   * @throws InputException if the tab has none yet
   */
  Optional<SectionFigure> wantedIn(Path target) {
    if (GisFiles.writerNamedBy(target).isEmpty()) {
      return Optional.empty();
    }
    Optional<SectionFigure> shown =
        TabPictures.of(study).flatMap(tab -> tab.maps().stream().findFirst());
    if (types.contains(chooser.getFileFilter())) {
      return Optional.of(
          shown.orElseThrow(
              () ->
                  new InputException(
                      "The tab shows no map yet; wait for its picture, then export it.")));
    }
    return shown.filter(figure -> figure.section().isBlend() && !isForGis(chooser.getFileFilter()));
  }

  private static boolean isForGis(FileFilter filter) {
    return filter instanceof FileNameExtensionFilter type
        && GisFiles.writerNamedBy(Path.of("map." + type.getExtensions()[0])).isPresent();
  }
}
