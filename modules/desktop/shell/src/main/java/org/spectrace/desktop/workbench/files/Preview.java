package org.spectrace.desktop.workbench.files;

import java.awt.BorderLayout;
import java.awt.Dimension;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;
import org.spectrace.desktop.api.Scene;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.api.view.SectionView;
import org.spectrace.desktop.api.view.Viewport;
import org.spectrace.desktop.workbench.summary.Summary;

/** What the reader made of a file: its geometry in words and on a map, and one section. */
final class Preview extends JPanel {
  private final OutlineMap map = new OutlineMap();
  private final JTextArea words = Controls.note("");
  private final Viewport viewport = new Viewport();
  private final SectionView view = new SectionView(viewport);

  /** All that is shown of a volume. Making it reads traces. */
  record Content(Section section, Outline outline, String words) {
    static Content of(Volume volume, String origin, Progress progress) {
      Slice slice = Slice.middleOf(volume.geometry());
      Section section =
          new Scene(volume, slice, Chain.EMPTY, Steps.installed(), sentence -> {}).input(progress);
      Outline outline = Outline.of(slice);
      return new Content(
          section.titled(slice.title().map(title -> "Preview of " + title).orElse("Preview")),
          outline,
          String.join("\n", Summary.lines(volume, origin)) + "\n" + outline.describe());
    }
  }

  Preview() {
    super(new BorderLayout(0, 8));
    words.setName("open geometry");
    words.setForeground(Controls.figureStyle().ink());
    JPanel geometry = new JPanel(new BorderLayout(12, 0));
    geometry.add(map, BorderLayout.WEST);
    geometry.add(words, BorderLayout.CENTER);
    add(geometry, BorderLayout.NORTH);
    add(view, BorderLayout.CENTER);
    view.setPreferredSize(new Dimension(470, 380));
  }

  void showBusy() {
    view.showBusy();
  }

  void show(Content content) {
    map.show(content.outline());
    words.setText(content.words());
    viewport.setExtent(content.section().across().count(), content.section().down().count());
    view.show(content.section());
  }

  void showMessage(String sentence) {
    map.show(null);
    words.setText("");
    view.showMessage(sentence);
  }
}
