package org.spectrace.desktop.api.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.ParseException;
import java.util.Locale;
import javax.swing.JFormattedTextField;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.DefaultXYDataset;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.step.Output;
import org.spectrace.desktop.api.figure.Ruler;
import org.spectrace.desktop.api.figure.Section;

class LocaleTest {
  private final Locale usual = Locale.getDefault();

  @AfterEach
  void restore() {
    Locale.setDefault(usual);
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "fa-IR"})
  void spinnersShowAndTakePlainNumbers(String tag) throws ParseException {
    Locale.setDefault(Locale.forLanguageTag(tag));
    JSpinner spinner = Controls.spinner(new SpinnerNumberModel(-1234, -9999, 9999, 1));
    JFormattedTextField field = ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField();
    assertThat(field.getText()).isEqualTo("-1234");
    field.setText("-2050");
    spinner.commitEdit();
    assertThat(spinner.getValue()).isEqualTo(-2050);
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "fa-IR"})
  void chartsShowPlainNumbers(String tag) {
    Locale.setDefault(Locale.forLanguageTag(tag));
    DefaultXYDataset curves = new DefaultXYDataset();
    curves.addSeries("stft", new double[][] {{1234.5}, {-0.25}});
    JFreeChart chart = ChartFactory.createXYLineChart("", "", "", curves);
    Charts.panel(chart);
    XYPlot plot = chart.getXYPlot();
    assertThat(((NumberAxis) plot.getDomainAxis()).getNumberFormatOverride().format(-1234.5))
        .isEqualTo("-1234.5");
    assertThat(plot.getRenderer().getToolTipGenerator(0, 0).generateToolTip(curves, 0, 0))
        .isEqualTo("stft: 1234.5, -0.25");
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "fa-IR"})
  void readoutsShowPlainNumbers(String tag) {
    Locale.setDefault(Locale.forLanguageTag(tag));
    Ruler depths = Ruler.of(new Sampling(1, 2.5, 1234.5, Domain.DEPTH));
    Section section =
        Section.of(
            Output.SEISMIC,
            Domain.DEPTH,
            Ruler.of("Inline", "", 1, column -> 2050),
            depths,
            new float[][] {{-0.25f}});
    assertThat(section.describe(0, 0)).contains("Inline 2050", "1234.5 m").endsWith("0.25");
  }
}
