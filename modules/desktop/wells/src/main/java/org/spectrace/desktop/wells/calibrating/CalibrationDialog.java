package org.spectrace.desktop.wells.calibrating;

import java.awt.GridLayout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.io.Destination;
import org.spectrace.core.io.HorizonFiles;
import org.spectrace.core.io.HorizonWriter;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;
import org.spectrace.core.step.Output;
import org.spectrace.desktop.api.Surface;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.Choosers;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.kit.Job;
import org.spectrace.desktop.kit.ShownMaps;
import org.spectrace.desktop.kit.Status;
import org.spectrace.desktop.kit.WrappingColumn;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.ShownChains;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.wells.Wells;
import org.spectrace.desktop.wells.tools.ToolWindow;
import org.spectrace.wells.tie.calibration.Calibration;
import org.spectrace.wells.tie.calibration.WellValues;

/** The calibration of the maps that a tab showed when the window was opened. */
final class CalibrationDialog {
  private static @Nullable CalibrationDialog shown;

  private record Mapped(HorizonMap map, List<Path> inputs) {}

  private record Result(Calibration fit, HorizonMap map, List<String> warnings) {}

  private final DataSet data;
  private final Mapped source;
  private final ToolWindow window;
  private final ValuesForm form;
  private final Job job = new Job("Calibrating", Dialogs::logged);
  private final List<JCheckBox> columns = new ArrayList<>();
  private final JCheckBox blanksAsZero = new JCheckBox("Count blanks as 0");
  private final List<JButton> exports = new ArrayList<>();
  private final JPanel pictures = new JPanel(new GridLayout(1, 2));
  private Optional<Result> result = Optional.empty();

  private CalibrationDialog(DataSet data, Mapped source) {
    this.data = data;
    this.source = source;
    form = new ValuesForm(data.volume().geometry(), this::start);
    form.setWells(Wells.of(data).all());
    window = new ToolWindow("calibration", "ties#calibration", data, this::follow, this::closed);
  }

  static void open(Study study) {
    Surface surface =
        study
            .view()
            .surface()
            .orElseThrow(
                () ->
                    new InputException(
                        "This tab shows a section; turn it to a horizon or a time slice, then calibrate the map."));
    Volume volume = study.data().volume();
    Function<Progress, ShownChains> chains = study.shown();
    String title = study.titleInView();
    new Job("Mapping " + title)
        .run(
            progress -> {
              ShownMaps maps = new ShownMaps(volume, surface, chains.apply(progress));
              return new Mapped(maps.compute(progress), maps.inputFiles());
            },
            mapped -> {
              if (shown != null) {
                shown.window.close();
              }
              if (study.isOpen()) {
                shown = new CalibrationDialog(study.data(), mapped);
                shown.show(title);
              }
            });
  }

  private void closed() {
    job.cancel();
    if (equals(shown)) {
      shown = null;
    }
  }

  private void follow() {
    if (form.setWells(Wells.of(data).all())) {
      start();
    }
  }

  private void show(String title) {
    WrappingColumn choices = new WrappingColumn();
    choices.append(new JLabel("Map columns"));
    for (Output output : source.map().outputs()) {
      JCheckBox column = new JCheckBox(Controls.plain(output.title()), columns.isEmpty());
      column.addActionListener(event -> start());
      columns.add(column);
      choices.append(column);
    }
    JPanel buttons = new JPanel(new GridLayout(0, 1, 0, 2));
    for (HorizonWriter writer : HorizonFiles.writers()) {
      String text = "Export Map as " + writer.title() + "…";
      exports.add(
          new JButton(
              Controls.action(text, () -> result.ifPresent(made -> export(made.map(), writer)))));
    }
    exports.forEach(buttons::add);
    pictures.setBackground(Controls.figureStyle().paper());
    window.setTitle("Calibration: " + title + " – " + data.volume().name());
    start();
    blanksAsZero.setToolTipText(
        "For a map that is blank where it finds no body, so that wells there count too.");
    blanksAsZero.addActionListener(event -> start());
    JScrollPane list = new JScrollPane(choices);
    list.setBorder(BorderFactory.createEmptyBorder());
    window.open(pictures, List.of(form, blanksAsZero, buttons), list);
  }

  private void start() {
    List<Integer> chosen =
        IntStream.range(0, columns.size())
            .filter(i -> columns.get(i).isSelected())
            .boxed()
            .toList();
    Supplier<WellValues> values = form.values();
    boolean filled = blanksAsZero.isSelected();
    exports.forEach(button -> button.setEnabled(false));
    job.run(
        progress -> {
          Calibration fit =
              new Calibration(
                  filled ? withZeros(source.map()) : source.map(), chosen, values.get());
          return new Result(fit, fit.map(), fit.warnings());
        },
        made -> {
          String more = (made.fit().formula() + "\n" + String.join(" ", made.warnings())).strip();
          window.say(made.fit().verdict(), !made.fit().better(), more);
          draw(Optional.of(made));
        },
        sentence -> {
          window.say(sentence, true, "");
          draw(Optional.empty());
        });
  }

  private static HorizonMap withZeros(HorizonMap map) {
    float[][] values = new float[map.outputs().size()][map.horizon().geometry().traceCount()];
    for (int output = 0; output < values.length; output++) {
      for (int trace = 0; trace < values[output].length; trace++) {
        float value = map.value(output, trace);
        values[output][trace] = Float.isNaN(value) && map.horizon().has(trace) ? 0 : value;
      }
    }
    return new HorizonMap(map.horizon(), map.outputs(), values, map.warnings());
  }

  private void draw(Optional<Result> made) {
    result = made;
    Domain domain = data.volume().sampling().domain();
    exports.forEach(button -> button.setEnabled(made.isPresent()));
    pictures.removeAll();
    if (made.isPresent()) {
      pictures.add(CalibrationPictures.crossPlot(made.get().fit(), domain));
      pictures.add(CalibrationPictures.map(made.get().fit(), made.get().map(), domain));
    }
    pictures.revalidate();
    pictures.repaint();
  }

  private void export(HorizonMap map, HorizonWriter writer) {
    List<Path> inputs = Stream.concat(source.inputs().stream(), form.table().stream()).toList();
    Choosers.save(
        "Export Calibrated Map",
        map.outputs().get(0).name(),
        writer.extension(),
        file ->
            new Job("Exporting " + file.getFileName())
                .run(
                    progress -> {
                      List<Path> files =
                          HorizonFiles.filesFor(file, map.horizon().geometry(), map.outputs());
                      HorizonFiles.write(map, Destination.of(files, inputs, true));
                      return "Exported " + file + ".";
                    },
                    Status::show));
  }
}
