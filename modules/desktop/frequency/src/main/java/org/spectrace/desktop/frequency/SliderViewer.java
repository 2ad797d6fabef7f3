package org.spectrace.desktop.frequency;

import java.awt.BorderLayout;
import java.awt.KeyboardFocusManager;
import java.util.List;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JSlider;
import javax.swing.Timer;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Unit;
import org.spectrace.desktop.api.Scene;
import org.spectrace.desktop.api.ViewContext;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.api.view.SectionView;
import org.spectrace.desktop.model.Study;

/** Amplitude at one frequency, with a slider that plays up and down through the transform's. */
final class SliderViewer extends ModeViewer {
  static final String FREQUENCY = "slider.frequency";

  private static final String OWN_RANGES = "slider.own-ranges";

  /** One way through the frequencies takes about this long, within the limits on a frame. */
  private static final int SWEEP_MS = 6000;

  private static final int QUICKEST_FRAME_MS = 40;
  private static final int SLOWEST_FRAME_MS = 400;

  private final SectionView view;
  private final WorkOnChange computing;
  private final JButton play = new JButton("Pause");
  private final JSlider slider = new JSlider(0, 0);
  private final JLabel readout = new JLabel();
  private final JCheckBox ownRanges = new JCheckBox("Own ranges");
  private final Timer player = new Timer(SLOWEST_FRAME_MS, event -> advance());

  private @Nullable FrequencyFrames frames;
  private List<Section> pictures = List.of();
  private int direction = 1;
  private boolean placing;

  SliderViewer(Study study, ViewContext context) {
    super(study, context);
    view = new SectionView(viewport);
    view.showMessage("Computing…");
    computing = new WorkOnChange(context.background("Computing frequencies"));
    play.setName("frequency play");
    play.setToolTipText("Play up and down through the transform's frequencies (Space)");
    play.setFocusable(false);
    fixSize(play);
    play.setText("Play");
    play.addActionListener(event -> setPlaying(!player.isRunning()));
    slider.setName("frequency slider");
    slider.addChangeListener(event -> slid());
    readout.setText(Unit.FREQUENCY.format(888.8, domain()));
    fixSize(readout);
    readout.setText("");
    ownRanges.setName("frequency own ranges");
    ownRanges.setToolTipText("Give each frequency its own colour range, to see the weak ones");
    ownRanges.setFocusable(false);
    ownRanges.addActionListener(
        event -> settings.set(OWN_RANGES, ownRanges.isSelected() ? "true" : ""));
    Controls.bind(panel, JComponent.WHEN_IN_FOCUSED_WINDOW, "SPACE", this::space);
    panel.add(view, BorderLayout.CENTER);
    panel.add(row(slider, play, slider, readout, ownRanges), BorderLayout.SOUTH);
  }

  @Override
  void update(Scene scene) {
    ownRanges.setSelected(settings.get(OWN_RANGES).isPresent());
    Optional<Chain> front = study.editor().timeFrequency(study.chain());
    if (front.isEmpty()) {
      fail(NO_TRANSFORM);
    } else if (computing.run(
        List.of(scene.with(front.get())),
        progress -> FrequencyFrames.compute(scene, front.get(), progress),
        this::take,
        this::fail)) {
      frames = null;
      view.showBusy();
    }
    colour();
  }

  private void take(FrequencyFrames computed) {
    double wanted = settings.number(FREQUENCY, computed.middle());
    int count = computed.frequencies().size();
    frames = computed;
    placing = true;
    slider.setMaximum(count - 1);
    if (!player.isRunning()) {
      slider.setValue(computed.nearest(wanted));
    }
    placing = false;
    player.setDelay(Math.max(QUICKEST_FRAME_MS, Math.min(SLOWEST_FRAME_MS, SWEEP_MS / count)));
    colour();
    remember();
  }

  private void colour() {
    pictures = frames == null ? List.of() : frames.sections();
    if (!ownRanges.isSelected()) {
      pictures = ColourRanges.shared(pictures, viewport.clip());
    }
    showFrame();
  }

  private void fail(String sentence) {
    frames = null;
    setPlaying(false);
    view.showMessage(sentence);
  }

  private void slid() {
    if (!placing) {
      showFrame();
      if (slider.getValueIsAdjusting()) {
        setPlaying(false);
      }
      remember();
    }
  }

  private void showFrame() {
    if (frames != null) {
      int index = slider.getValue();
      view.show(pictures.get(index));
      readout.setText(Unit.FREQUENCY.format(frames.frequencies().get(index), domain()));
    }
  }

  /** Only where the slider comes to rest, since each setting is saved. */
  private void remember() {
    if (frames != null && !player.isRunning() && !slider.getValueIsAdjusting()) {
      settings.set(FREQUENCY, Numbers.exact(frames.frequencies().get(slider.getValue())));
    }
  }

  private void setPlaying(boolean playing) {
    play.setText(playing ? "Pause" : "Play");
    if (playing) {
      player.start();
    } else {
      player.stop();
      remember();
    }
  }

  /** A text field lets the key through, though it types a space. */
  private void space() {
    if (!(KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner()
        instanceof JTextComponent)) {
      play.doClick(0);
    }
  }

  private void advance() {
    if (!panel.isShowing()) {
      setPlaying(false);
    } else if (frames != null) {
      int next = slider.getValue() + direction;
      if (next < 0 || next > slider.getMaximum()) {
        direction = -direction;
      }
      slider.setValue(slider.getValue() + direction);
    }
  }
}
