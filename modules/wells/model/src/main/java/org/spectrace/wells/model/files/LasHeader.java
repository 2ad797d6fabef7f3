package org.spectrace.wells.model.files;

import java.util.Optional;
import java.util.stream.Stream;
import org.spectrace.core.model.Positions;
import org.spectrace.core.table.NumberStyle;
import org.spectrace.wells.model.Head;

/** What the header of a LAS file says of the well. */
final class LasHeader {
  private static final String LABEL = "(?i)|(?:well)?\\s*(?:name|num(?:ber)?)?";

  private final LasFile file;
  private final double metres;

  /** Heights that have no unit of their own are in that of the depths. */
  LasHeader(LasFile file, double metres) {
    this.file = file;
    this.metres = metres;
  }

  Optional<String> name() {
    return Stream.of("WELL|WN", "WELL.?NAME", "UWI")
        .flatMap(file::items)
        .map(this::name)
        .filter(name -> !name.matches(LABEL))
        .findFirst();
  }

  private String name(LasItem item) {
    boolean after =
        file.isOld()
            ? !item.description().matches(LABEL + "|unique well id")
            : !item.value().isEmpty() && item.value().matches(LABEL);
    return after ? item.description() : (item.unit() + " " + item.value()).strip();
  }

  /** The height of the depths' zero above sea level. */
  Optional<Stated> datum() {
    String reference = file.text("DREF|LMF|DMF").replaceAll("\\W", "");
    String named =
        reference.matches("DF.*|DRILL.*|RT.*|ROT.*")
            ? "EDF|DF|ERT|RT"
            : reference.matches("GL.*|GROUND.*") ? "EGL|GL" : "EKB|KB";
    return length("EREF")
        .or(
            () ->
                length("APD")
                    .filter(above -> above.value() != 0)
                    .flatMap(
                        above ->
                            length("EPD")
                                .map(
                                    base ->
                                        new Stated(base.value() + above.value(), "EPD and APD"))))
        .or(() -> length(named))
        .or(() -> length("EKB|KB|KBE|RKB|KB_?ELEV|ELEV_?KB|ELKB|EDF|DF|ERT|ELZ"))
        .or(() -> length("ELEV|ELEVATION"));
  }

  /** The same, from a comment. */
  Optional<Stated> remarkedDatum() {
    return Remarks.datum(file.comments(), metres);
  }

  Optional<Stated> waterDepth() {
    return length("WD|WDEP|WATER_?DEPTH|WDMS")
        .map(depth -> new Stated(Math.abs(depth.value()), depth.source()))
        .or(
            () ->
                length("EGL|GL")
                    .filter(ground -> ground.value() < 0)
                    .map(floor -> new Stated(-floor.value(), floor.source())))
        .or(() -> Remarks.waterDepth(file.comments(), metres));
  }

  Optional<Head.Coordinates> coordinates() {
    Optional<LasItem> x =
        numbered("X|X_?(?:COORD|WELL|LOC|POS|UTM)\\w*|EAST(?:ING)?|UTM_?[XE]|SURF\\w*X");
    Optional<LasItem> y =
        numbered("Y|Y_?(?:COORD|WELL|LOC|POS|UTM)\\w*|NORTH?(?:ING)?|UTM_?[YN]|SURF\\w*Y");
    if (x.isPresent() && y.isPresent() && (number(x.get()) != 0 || number(y.get()) != 0)) {
      return Optional.of(
          new Head.Coordinates(number(x.get()), number(y.get()), Remarks.measure(x.get().unit())));
    }
    return Remarks.coordinates(
        Stream.concat(
                file.items("LOC\\w*").map(item -> item.value() + ":" + item.description()),
                file.comments().stream())
            .toList());
  }

  /** Longitude and latitude, if they are written as decimal degrees. */
  Optional<Head.Coordinates> degrees() {
    return numbered("LONG?|LONGITUDE")
        .flatMap(
            x ->
                numbered("LATI?|LATITUDE")
                    .map(
                        y ->
                            new Head.Coordinates(
                                number(x), number(y), Optional.of(Positions.Measure.DEGREES))))
        .filter(at -> at.x() != 0 || at.y() != 0);
  }

  private Optional<Stated> length(String mnemonics) {
    return numbered(mnemonics)
        .map(
            item -> {
              String after = valueOf(item).replaceFirst("^[-+\\d.,]+", "");
              double factor = Units.length(item.unit()).orElse(Units.length(after).orElse(metres));
              return new Stated(number(item) * factor, item.name());
            });
  }

  private Optional<LasItem> numbered(String mnemonics) {
    return file.items(mnemonics)
        .filter(item -> !Double.isNaN(number(item)) && !file.nulls().test(number(item)))
        .findFirst();
  }

  private double number(LasItem item) {
    return NumberStyle.PLAIN.parse(
        valueOf(item).replaceFirst("(?i)\\s*(?:m|ft?|feet|met(?:re|er)s)$", ""));
  }

  private String valueOf(LasItem item) {
    return file.isOld() && !item.value().matches("[-+\\d.].*") ? item.description() : item.value();
  }
}
