package org.spectrace.desktop.frequency;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Unit;
import org.spectrace.core.signal.MeanSpectrum;
import org.spectrace.core.step.Step;
import org.spectrace.desktop.api.figure.Blend;
import org.spectrace.desktop.api.figure.ColourRange;
import org.spectrace.desktop.api.view.Controls;

/** A blend's frequencies and ranges, beside the spectrum on which the three are marked. */
final class BlendControls {
  /** The channels' colours are darkened so much, to show on light paper. */
  private static final float SHADE = 0.85f;

  /** Pixels, for the picture and the controls together. */
  private static final int ROOMY_HEIGHT = 480;

  private final BlendSettings settings;
  private final JPanel panel = new JPanel(new BorderLayout(8, 0));
  private final JPanel table = new JPanel(new GridBagLayout());
  private final List<CheckedField> frequencyFields = new ArrayList<>();
  private final List<CheckedField> rangeFields = new ArrayList<>();
  private final JCheckBox darken = new JCheckBox("Darken edges");
  private final MarkedSpectrum spectrum;

  private List<Double> frequencies = List.of();

  BlendControls(Blend blend, BlendSettings settings, Runnable suggest) {
    this.settings = settings;
    List<Color> colours =
        IntStream.range(0, BlendSettings.CHANNELS).mapToObj(i -> colourOf(blend, i)).toList();
    spectrum = new MarkedSpectrum(settings.sampling(), colours, this::setFrequency);
    JTextArea error = CheckedField.errorNote("blend error");
    JButton button = new JButton(Controls.action("Suggest", suggest));
    button.setName("blend suggest");
    button.setFocusable(false);
    button.setToolTipText(
        "Take frequencies and ranges from the data again: on a zoomed section, from the times in sight");
    Domain domain = settings.sampling().domain();
    addRow(
        table,
        0,
        button,
        new JLabel(Unit.FREQUENCY.label(domain.spectralTitle(), domain)),
        new JLabel("Amplitude range"));
    for (int channel = 0; channel < BlendSettings.CHANNELS; channel++) {
      JLabel name = new JLabel(blend.channels().get(channel));
      name.setBorder(
          BorderFactory.createCompoundBorder(
              BorderFactory.createMatteBorder(0, 8, 0, 0, colours.get(channel)),
              BorderFactory.createEmptyBorder(0, 6, 0, 0)));
      addFields(channel, error);
      addRow(
          table,
          channel + 1,
          name,
          frequencyFields.get(channel).field(),
          rangeFields.get(channel).field());
    }
    addDarkening();
    panel.setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 4));
    panel.add(spectrum.component(), BorderLayout.CENTER);
    panel.add(error, BorderLayout.SOUTH);
  }

  /** Goes under a picture, or beside one that has no height to spare. */
  void addTo(JPanel around) {
    boolean beside =
        around.getHeight() < ROOMY_HEIGHT && around.getWidth() > 2 * table.getPreferredSize().width;
    String side = beside ? BorderLayout.EAST : BorderLayout.SOUTH;
    if (!side.equals(((BorderLayout) around.getLayout()).getConstraints(panel))) {
      panel.add(table, beside ? BorderLayout.NORTH : BorderLayout.WEST);
      around.add(panel, side);
      around.revalidate();
    }
  }

  void showFrequencies(MeanSpectrum mean, List<Double> shown) {
    frequencies = shown;
    spectrum.show(mean, shown.stream().mapToDouble(Double::doubleValue).toArray());
    for (int channel = 0; channel < shown.size(); channel++) {
      frequencyFields.get(channel).show(Numbers.brief(shown.get(channel)));
    }
  }

  void showRange(int channel, ColourRange range) {
    rangeFields.get(channel).show(range.brief());
  }

  /** The box is offered only while a step that marks edges is installed. */
  void showDarkening() {
    Optional<Step> marker = Steps.installed().edgeMarker();
    darken.setVisible(marker.isPresent());
    darken.setSelected(settings.darkener().isPresent());
    marker.ifPresent(
        step ->
            darken.setToolTipText(
                "Darken faults and channel edges by " + step.declaration().title()));
  }

  private void addDarkening() {
    darken.setName("blend darken");
    darken.setFocusable(false);
    darken.addActionListener(event -> settings.setDarkened(darken.isSelected()));
    GridBagConstraints place = new GridBagConstraints();
    place.gridy = BlendSettings.CHANNELS + 1;
    place.gridwidth = GridBagConstraints.REMAINDER;
    place.anchor = GridBagConstraints.WEST;
    table.add(darken, place);
    showDarkening();
  }

  private void addFields(int channel, JTextArea error) {
    CheckedField frequency =
        new CheckedField(
            "blend frequency " + (channel + 1),
            4,
            error,
            text -> setFrequency(channel, Numbers.parse(text).orElse(Double.NaN)));
    frequency.field().setToolTipText("Type a value, or drag its line on the spectrum");
    frequencyFields.add(frequency);
    CheckedField range =
        new CheckedField(
            "blend range " + (channel + 1), 12, error, text -> settings.setRange(channel, text));
    range.field().setToolTipText("LOW:HIGH, from no colour to full. Empty fits it to the data.");
    rangeFields.add(range);
  }

  private void setFrequency(int channel, double frequency) {
    if (!frequencies.isEmpty()) {
      settings.setFrequency(frequencies, channel, frequency);
    }
  }

  private static Color colourOf(Blend blend, int channel) {
    float[] full = new Color(blend.rgb(channel, 1)).getRGBColorComponents(null);
    return new Color(SHADE * full[0], SHADE * full[1], SHADE * full[2]);
  }

  private static void addRow(JPanel table, int row, JComponent... cells) {
    GridBagConstraints place = new GridBagConstraints();
    place.gridy = row;
    place.fill = GridBagConstraints.HORIZONTAL;
    place.insets = new Insets(2, 0, 2, 8);
    for (JComponent cell : cells) {
      table.add(cell, place);
    }
  }
}
