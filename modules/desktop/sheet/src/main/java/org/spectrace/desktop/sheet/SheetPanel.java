package org.spectrace.desktop.sheet;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.spectrace.core.io.Destination;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Volume;
import org.spectrace.desktop.api.figure.MapPlacing;
import org.spectrace.desktop.api.figure.Png;
import org.spectrace.desktop.api.figure.SectionFigure;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.Choosers;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.kit.Job;
import org.spectrace.desktop.kit.Status;
import org.spectrace.desktop.kit.TabPictures;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.model.Subscription;

/**
 * One tab's sheet with its controls. It is drawn again when the tab's picture or a choice changes.
 */
final class SheetPanel extends JPanel {
  private static final int FORM_WIDTH_IN_EMS = 23;

  private record Drawn(MapPlacing placing, BufferedImage image) {}

  private final SheetSettings settings;
  private final CubeGeometry cube;
  private final SheetForm form;
  private final SheetPreview preview = new SheetPreview();
  private final JTextArea note = Controls.note("");
  private final JButton export = new JButton(Controls.action("Export…", this::export));
  private final Job drawing = new Job("Drawing the map sheet", Dialogs::logged);
  private final Subscription changes;
  private Optional<MapPlacing> placing = Optional.empty();
  private List<SectionFigure> maps = List.of();
  private Dimension room = new Dimension();
  private boolean stale = true;

  SheetPanel(Study study, CubeGeometry cube, Runnable close) {
    super(new BorderLayout());
    this.cube = cube;
    settings = new SheetSettings(study);
    form = new SheetForm(settings);
    changes = study.onChange(() -> stale = true);
    note.setName("sheet note");
    form.component().append(note);
    export.setEnabled(false);
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.TRAILING, 8, 10));
    buttons.add(export);
    buttons.add(new JButton(Controls.action("Close", close)));
    JScrollPane controls = new JScrollPane(form.component());
    controls.setBorder(BorderFactory.createEmptyBorder());
    JPanel side = new JPanel(new BorderLayout());
    side.setPreferredSize(new Dimension(FORM_WIDTH_IN_EMS * export.getFont().getSize(), 0));
    side.add(controls, BorderLayout.CENTER);
    side.add(buttons, BorderLayout.SOUTH);
    add(preview, BorderLayout.CENTER);
    add(side, BorderLayout.EAST);
  }

  Study study() {
    return settings.study();
  }

  void release() {
    form.commit();
    changes.close();
    drawing.cancel();
  }

  /** A viewer does not announce its picture, so the window asks often. */
  void follow() {
    Optional<TabPictures> tab = TabPictures.of(study());
    if (tab.filter(TabPictures::isBusy).isPresent()) {
      export.setEnabled(false);
      stale = true;
      return;
    }
    List<SectionFigure> now = tab.map(TabPictures::maps).orElse(List.of());
    if (drawing.fraction().isPresent()
        || (!stale && now.equals(maps) && room.equals(preview.room()))) {
      return;
    }
    stale = false;
    maps = now;
    room = preview.room();
    form.refresh(maps);
    if (maps.isEmpty()) {
      refuse("The tab in front shows no map. Turn it to a horizon or a time slice.");
      return;
    }
    SheetOrder order = order();
    Dimension layout = layoutOfSheet();
    double scale = preview.scaleFor(layout);
    Optional<MapPlacing> known = placing;
    drawing.run(
        progress -> {
          MapPlacing placed = known.orElseGet(() -> MapPlacing.of(cube));
          return new Drawn(placed, order.draw(placed, layout, scale));
        },
        this::show,
        this::refuse);
  }

  private void show(Drawn drawn) {
    placing = Optional.of(drawn.placing());
    preview.show(Optional.of(drawn.image()));
    export.setEnabled(true);
    note.setForeground(Controls.figureStyle().faint());
    note.setText(
        (drawn.placing().isLocated()
                ? ""
                : "The survey has no usable coordinates, so the map keeps its line numbers and has no scale. ")
            + "The sheet follows the tab in front, with its colours and its zoom.");
  }

  private void refuse(String sentence) {
    preview.show(Optional.empty());
    export.setEnabled(false);
    note.setForeground(Controls.errorColour());
    note.setText(sentence);
  }

  private SheetOrder order() {
    return new SheetOrder(settings, maps.get(settings.map(maps.size())), cube);
  }

  private Dimension layoutOfSheet() {
    return settings.size().layout().orElse(room);
  }

  private void export() {
    form.commit();
    SheetOrder order = order();
    MapPlacing placed = placing.orElseThrow();
    Dimension layout = layoutOfSheet();
    double scale = settings.size().scale();
    Volume volume = study().data().volume();
    String name = volume.name().replaceFirst("\\.\\w+$", "") + " " + study().titleInView() + " map";
    Choosers.save(
        "Export Map Sheet",
        name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-"),
        "png",
        file ->
            new Job("Exporting the map sheet")
                .run(
                    progress -> {
                      Png.write(
                          order.draw(placed, layout, scale),
                          Destination.of(List.of(file), volume.file().stream().toList(), true));
                      return "Exported " + file + ".";
                    },
                    Status::show));
  }
}
