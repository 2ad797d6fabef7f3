package org.spectrace.desktop.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Sampling;
import org.spectrace.desktop.api.view.Viewport;

class WorkspaceTest {
  private record Note(String text) {}

  private final Workspace workspace = new Workspace();
  private final Geometry grid =
      CubeGeometry.regular(new Axis(1, 1, 5), new Axis(1, 1, 9), Positions.UNKNOWN);
  private final DataSet data =
      workspace.open(
          new MemoryVolume("cube", Sampling.inTime(8, 4), grid, new float[45][8]), "", Map.of());
  private final Study study = data.addStudy(Chain.EMPTY);

  @Test
  void aListenerHearsOnlyItsKindOfChange() {
    List<Change> heard = new ArrayList<>();
    Subscription chains = workspace.on(Change.ChainChanged.class, heard::add);
    study.settings().set("a", "b");
    study.setChain(Chain.parse("absent"));
    chains.close();
    study.setChain(Chain.EMPTY);
    assertThat(heard).containsExactly(new Change.ChainChanged(study));
  }

  @Test
  void aStudyIsNotWokenByAnother() {
    List<String> heard = new ArrayList<>();
    study.onChange(() -> heard.add(study.chain().toString()));
    data.addStudy(Chain.EMPTY).setChain(Chain.parse("other"));
    study.setChain(Chain.parse("own"));
    assertThat(heard).containsExactly("own");
  }

  @Test
  void theContextHoldsTheStudyInFrontUntilItsDataIsClosed() {
    study.activate();
    assertThat(workspace.context().lookup(Study.class)).isSameAs(study);
    assertThat(workspace.context().lookup(DataSet.class)).isSameAs(data);
    workspace.close(data);
    assertThat(workspace.context().lookup(Study.class)).isNull();
    assertThat(workspace.dataSets()).isEmpty();
  }

  @Test
  void turningACubeKeepsThePickedTrace() {
    study.view().viewport().pick(new Viewport.Spot(7, 3));
    study.view().show(View.Place.CROSSLINE);
    assertThat(study.view().slice().title()).contains("Crossline 8");
    assertThat(study.view().viewport().pick()).contains(new Viewport.Spot(2, 3));
  }

  @Test
  void aViewOfAnAbsentModuleShowsTheInlineAndKeepsItsSettings() {
    study.view().show(new View.Place("absent", "A"));
    assertThat(study.view().place()).isEqualTo(View.Place.INLINE);
    assertThat(study.settings().asMap())
        .containsEntry("view", "absent")
        .containsEntry("view.absent", "A");
  }

  @Test
  void editsAreUndoneInOrderAndANewOneEndsTheRedoing() {
    data.edit("Write", new Note("a"));
    data.edit("Change", new Note("b"));
    data.undo();
    assertThat(data.part(Note.class)).contains(new Note("a"));
    data.undo();
    assertThat(data.part(Note.class)).isEmpty();
    data.redo();
    assertThat(data.toRedo()).contains("Change");
    data.edit("Other", new Note("c"));
    assertThat(data.toRedo()).isEmpty();
    assertThat(data.toUndo()).contains("Other");
  }
}
