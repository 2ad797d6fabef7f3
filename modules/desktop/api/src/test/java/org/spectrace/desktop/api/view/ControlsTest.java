package org.spectrace.desktop.api.view;

import static org.assertj.core.api.Assertions.assertThat;

import javax.swing.JLabel;
import org.junit.jupiter.api.Test;

class ControlsTest {
  @Test
  void aFileNameIsNeverReadAsHtml() {
    String name = "<HTML><b>line.sgy";
    assertThat(new JLabel(name).getClientProperty("html")).isNotNull();
    assertThat(new JLabel(Controls.plain(name)).getClientProperty("html")).isNull();
    assertThat(Controls.plain(name)).endsWith(name);
  }
}
