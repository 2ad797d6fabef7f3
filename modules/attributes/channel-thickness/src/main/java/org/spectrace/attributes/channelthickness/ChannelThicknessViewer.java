package org.spectrace.attributes.channelthickness;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.spectrace.attributes.channelthickness.CrossSection.Fitted;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Progress;
import org.spectrace.core.step.Step;
import org.spectrace.core.wavelet.Wavelet;
import org.spectrace.desktop.api.Background;
import org.spectrace.desktop.api.Scene;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.ViewContext;
import org.spectrace.desktop.api.Viewer;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.api.view.ProfilePlot;
import org.spectrace.desktop.api.view.SectionView;
import org.spectrace.desktop.api.view.Viewport;

/** The channel's map, or its profile on a line, with the fit on a section through the pick. */
final class ChannelThicknessViewer implements Viewer {
  private final Viewport onMap;
  private final Viewport onSection = new Viewport();
  private final Background fitting;
  private final Background cutting;
  private final SectionView map;
  private final List<SectionView> sections =
      Stream.generate(() -> new SectionView(onSection)).limit(3).toList();
  private final JComboBox<String> output = new JComboBox<>();
  private final JComboBox<Slice.Direction> direction = new JComboBox<>(Slice.Direction.values());
  private final JPanel result = new JPanel(new BorderLayout());
  private final JPanel panel = new JPanel(new BorderLayout());
  private @Nullable Fitted fitted;
  private @Nullable Slice cut;

  ChannelThicknessViewer(ViewContext context) {
    onMap = context.viewport();
    fitting = context.background("Fitting the channel");
    cutting = context.background("Reading");
    map = new SectionView(onMap);
    output.setName("channel output");
    output.setToolTipText("What the map shows");
    output.addActionListener(event -> showResult());
    direction.setName("channel section");
    direction.setToolTipText("The section through the picked trace");
    direction.addActionListener(event -> showSection());
    JPanel choices = new JPanel(new FlowLayout(FlowLayout.RIGHT, 8, 2));
    choices.add(output);
    choices.add(direction);
    JPanel pictures = new MapAndSections(result, sections);
    result.add(map);
    panel.add(pictures, BorderLayout.CENTER);
    panel.add(choices, BorderLayout.SOUTH);
    choices.setBackground(Controls.figureStyle().paper());
    Controls.followWhileShown(panel, onMap, this::showSection);
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public void show(Scene scene) {
    fitted = null;
    cut = null;
    cutting.cancel();
    say("Fitting the channel…");
    direction.setVisible(scene.volume().geometry() instanceof CubeGeometry);
    fitting.run(progress -> fit(scene, progress), this::accept, this::say);
  }

  private static Fitted fit(Scene scene, Progress progress) {
    AtomicReference<Wavelet> wavelet = new AtomicReference<>();
    AtomicReference<Horizon> horizon = new AtomicReference<>();
    Step step =
        new ChannelThickness(
            (chosen, top) -> {
              wavelet.set(chosen);
              horizon.set(top);
            });
    List<Section> maps =
        scene.computeAll(scene.chain(), step, progress).stream()
            .filter(section -> section.output().name().startsWith(ChannelThickness.ID))
            .toList();
    return new Fitted(
        scene, maps, Objects.requireNonNull(wavelet.get()), Objects.requireNonNull(horizon.get()));
  }

  private void accept(Fitted fit) {
    int chosen = Math.max(0, Math.min(output.getSelectedIndex(), fit.maps().size() - 1));
    output.setModel(
        new DefaultComboBoxModel<>(fit.maps().stream().map(Section::title).toArray(String[]::new)));
    output.setSelectedIndex(chosen);
    fitted = fit;
    showResult();
    showSection();
  }

  private void showResult() {
    if (fitted == null) {
      return;
    }
    Section shown = fitted.maps().get(output.getSelectedIndex());
    if (fitted.scene().volume().geometry() instanceof CubeGeometry) {
      map.show(shown);
      return;
    }
    ProfilePlot profile = new ProfilePlot(fitted.scene().volume(), onMap, List.of(shown));
    if (output.getSelectedIndex() == ChannelThickness.THICKNESS) {
      profile.addBand(shown, fitted.maps().get(ChannelThickness.UNCERTAINTY));
    }
    place(profile);
  }

  private void showSection() {
    Fitted fit = fitted;
    if (fit == null || sliceThroughPick(fit).equals(cut)) {
      return;
    }
    Slice slice = sliceThroughPick(fit);
    cut = slice;
    sections.forEach(SectionView::showBusy);
    cutting.run(
        progress -> CrossSection.of(fit, slice, progress),
        found ->
            found.ifPresentOrElse(
                this::draw, () -> sayOnSections("The horizon has no pick on this section.")),
        this::sayOnSections);
  }

  private Slice sliceThroughPick(Fitted fit) {
    Geometry geometry = fit.scene().volume().geometry();
    if (!(geometry instanceof CubeGeometry)) {
      return Slice.middleOf(geometry);
    }
    Viewport.Spot spot =
        onMap.pick().orElse(new Viewport.Spot(geometry.columns() / 2, geometry.rows() / 2));
    return direction.getSelectedItem() == Slice.Direction.INLINE
        ? new Slice(geometry, Slice.Direction.INLINE, geometry.rows() - 1 - spot.sample())
        : new Slice(geometry, Slice.Direction.CROSSLINE, spot.column());
  }

  private void draw(CrossSection section) {
    Section first = section.pictures().get(0);
    onSection.setExtent(first.across().count(), first.down().count());
    onSection.display().setCurves(ChannelThickness.ID, section.curves());
    for (int i = 0; i < sections.size(); i++) {
      sections.get(i).show(section.pictures().get(i));
    }
  }

  private void say(String sentence) {
    place(map);
    map.showMessage(sentence);
    sayOnSections("");
  }

  private void sayOnSections(String sentence) {
    sections.forEach(view -> view.showMessage(""));
    sections.get(0).showMessage(sentence);
  }

  private void place(JComponent shown) {
    result.removeAll();
    result.add(shown);
    result.revalidate();
    result.repaint();
  }
}
