package org.spectrace.formats.horizons;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.table.Notes;
import org.spectrace.core.table.Table;

/** Decides what a table's columns are: by the options, else the titles, else the values. */
final class LayoutDetection {
  private final Table table;
  private final Optional<Sites> sites;
  private final Domain domain;
  private final Values options;
  private final Notes notes;

  /** A detection, which with no survey to try layouts on takes the likeliest. */
  LayoutDetection(Table table, Optional<Volume> volume, Values options, Notes notes) {
    this.table = table;
    sites = volume.map(on -> new Sites(on.geometry(), options));
    domain =
        options
            .find(Overrides.UNIT)
            .map(given -> given.unit().domain())
            .or(() -> volume.map(on -> on.sampling().domain()))
            .orElse(Domain.TIME);
    this.options = options;
    this.notes = notes;
  }

  Layout detect() {
    Layout layout = positions();
    return layout.has(Role.Z) ? layout : withZ(layout);
  }

  /** The layout, with no search for a column of Z. */
  Layout positions() {
    Layout given = given();
    Layout titled = titled();
    Layout layout;
    if (given.columns().keySet().stream().anyMatch(Role::isPosition)) {
      layout =
          overlaid(titled.without(role -> role.isPosition() && !given.has(partnerOf(role))), given);
    } else if (titled.hasPositions()) {
      layout =
          best(
              readingsOf(overlaid(titled.has(Role.NAME) ? titled : named(titled, true), given)),
              false);
    } else {
      UnknownForm.refuse(table, notes);
      Layout stated = overlaid(titled.without(role -> role != Role.NAME), given);
      layout =
          best(
              new ColumnOrders(table)
                  .possible().stream().map(order -> overlaid(named(order, false), stated)).toList(),
              true);
    }
    if (!layout.hasPositions()) {
      throw notes.refusal(
          "the picks' positions are not known; set "
              + Role.INLINE.option()
              + " and "
              + Role.CROSSLINE.option()
              + ", or "
              + Role.X.option()
              + " and "
              + Role.Y.option()
              + ", or on a line "
              + Role.CDP.option()
              + ".");
    }
    return layout;
  }

  private Layout given() {
    Layout layout = new Layout(Map.of());
    for (Role role : Role.values()) {
      int column = options.find(role.option()).orElse(0);
      if (column > table.width()) {
        throw notes.refusal(
            role.option()
                + " is "
                + column
                + ", but there are "
                + table.width()
                + " columns; count them from 1.");
      }
      if (layout.columns().containsValue(column - 1)) {
        throw notes.refusal(
            "column " + column + " is given two meanings; change " + role.option() + ".");
      }
      layout = column == 0 ? layout : layout.with(role, column - 1);
    }
    return layout;
  }

  private Layout titled() {
    Map<Role, Integer> columns = new EnumMap<>(Role.class);
    int lineNames = -1;
    for (int column = 0; column < table.width(); column++) {
      Role role = Role.titled(table.titles().get(column)).orElse(null);
      if (role == Role.INLINE && table.holdsWords(column)) {
        lineNames = column;
      } else if (role != null
          && !(role == Role.Z && fitness(column) < bestFitness())
          && (role == Role.Z || role == Role.NAME || table.holdsNumbers(column))) {
        Integer earlier = columns.putIfAbsent(role, column);
        if (earlier != null && options.find(role.option()).isEmpty()) {
          notes.doubt(
              "columns "
                  + (earlier + 1)
                  + " and "
                  + (column + 1)
                  + " could both be "
                  + role.word()
                  + ", and the first is taken; "
                  + role.option()
                  + " chooses another.");
        }
      }
    }
    if (lineNames >= 0 && !columns.containsKey(Role.X)) {
      // Only their names keep the picks of different 2D lines apart.
      columns.putIfAbsent(Role.NAME, lineNames);
    }
    return new Layout(columns);
  }

  /**
   * Of several columns for Z, one in the domain of the traces is best, and one in the other worst.
   */
  private int fitness(int column) {
    return ZMeaning.of(table.titles().get(column))
        .domain()
        .map(said -> said == domain ? 1 : -1)
        .orElse(0);
  }

  private int bestFitness() {
    return IntStream.range(0, table.width())
        .filter(
            column ->
                Role.titled(table.titles().get(column)).equals(Optional.of(Role.Z))
                    && table.holdsNumbers(column))
        .map(this::fitness)
        .max()
        .orElse(-1);
  }

  /**
   * A "trace" or "CDP" beside a "line" is a crossline; alone, a "trace" may be counted or a CDP.
   */
  private List<Layout> readingsOf(Layout layout) {
    if (layout.has(Role.CROSSLINE) || !layout.hasNumbers()) {
      return List.of(layout);
    }
    int along = layout.of(layout.has(Role.CDP) ? Role.CDP : Role.TRACE);
    Layout bare = layout.without(role -> role == Role.CDP || role == Role.TRACE);
    List<Layout> readings = new ArrayList<>();
    if (layout.has(Role.INLINE)) {
      readings.add(bare.with(Role.CROSSLINE, along));
    } else if (layout.has(Role.CDP)) {
      readings.add(bare.with(Role.CDP, along));
    } else {
      readings.addAll(List.of(bare.with(Role.TRACE, along), bare.with(Role.CDP, along)));
    }
    return readings;
  }

  /** The likeliest layout, unless another reaches far more traces. */
  private Layout best(List<Layout> possible, boolean untitled) {
    List<Layout> layouts = possible.stream().filter(Layout::hasPositions).toList();
    if (layouts.isEmpty() || (layouts.size() == 1 && !untitled)) {
      return layouts.stream().findFirst().orElse(new Layout(Map.of()));
    }
    // One landing is held at a time, as each is as long as the table.
    long[] reached = new long[layouts.size()];
    int[] digests = new int[layouts.size()];
    for (int i = 0; i < reached.length && sites.isPresent(); i++) {
      int[] traces = sites.get().trial(table, layouts.get(i));
      BitSet distinct = new BitSet();
      Arrays.stream(traces).filter(trace -> trace >= 0).forEach(distinct::set);
      reached[i] = distinct.cardinality();
      digests[i] = Arrays.hashCode(traces);
    }
    long most = Arrays.stream(reached).max().orElse(0);
    int best =
        IntStream.range(0, reached.length)
            .filter(i -> 2 * reached[i] >= most)
            .findFirst()
            .orElse(0);
    Layout layout = layouts.get(best);
    boolean rival =
        IntStream.range(0, reached.length)
            .anyMatch(i -> reached[i] > 0 && 4 * reached[i] >= most && digests[i] != digests[best]);
    boolean spare = options.find(Role.Z.option()).isEmpty() && spareColumns(layout).length > 0;
    String sentence =
        "its columns are taken as "
            + layout.describe()
            + "; if they are not, set "
            + (untitled ? layout.options() : Role.CDP.option() + " or " + Role.TRACE.option())
            + ".";
    if (rival || (untitled && spare)) {
      notes.doubt(sentence);
    } else if (untitled || best > 0) {
      notes.tell(sentence);
    }
    return layout;
  }

  /**
   * The first column of words names the horizons, unless nearly every row differs. Among titled
   * columns it must lead and have no title.
   */
  private Layout named(Layout layout, boolean titled) {
    return IntStream.range(0, titled ? 1 : table.width())
        .filter(
            column -> table.holdsWords(column) && (!titled || table.titles().get(column).isEmpty()))
        .filter(column -> table.variety(column) <= Math.max(1, table.rows() / 2))
        .mapToObj(column -> layout.with(Role.NAME, column))
        .findFirst()
        .orElse(layout);
  }

  private Layout withZ(Layout layout) {
    int[] spare = spareColumns(layout);
    if (spare.length == 0) {
      throw notes.refusal(
          "no column of numbers is left for the times or depths; set " + Role.Z.option() + ".");
    }
    // Z follows the positions, while a spreadsheet may number its rows before them.
    int last = Collections.max(layout.without(role -> !role.isPosition()).columns().values());
    int column = Arrays.stream(spare).filter(each -> each > last).findFirst().orElse(spare[0]);
    String title = table.titles().get(column);
    String sentence =
        "column "
            + (column + 1)
            + (title.isEmpty() ? "" : ", " + Notes.quoted(title) + ",")
            + " is taken as Z; "
            + Role.Z.option()
            + " chooses another.";
    if (spare.length > 1) {
      notes.doubt(sentence);
    } else {
      notes.tell(sentence);
    }
    return layout.with(Role.Z, column);
  }

  private int[] spareColumns(Layout layout) {
    return IntStream.range(0, table.width())
        .filter(column -> table.holdsNumbers(column) && !layout.columns().containsValue(column))
        .filter(
            column -> Role.titled(table.titles().get(column)).filter(Role::isPosition).isEmpty())
        .toArray();
  }

  private static Layout overlaid(Layout below, Layout above) {
    Layout layout = below;
    for (Role role : above.columns().keySet()) {
      layout = layout.with(role, above.of(role));
    }
    return layout;
  }

  private static Role partnerOf(Role role) {
    return switch (role) {
      case INLINE -> Role.CROSSLINE;
      case CROSSLINE -> Role.INLINE;
      case X -> Role.Y;
      case Y -> Role.X;
      default -> role;
    };
  }
}
