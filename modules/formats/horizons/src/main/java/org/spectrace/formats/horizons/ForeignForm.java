package org.spectrace.formats.horizons;

import java.util.regex.Pattern;
import org.spectrace.core.model.InputException;
import org.spectrace.core.table.Notes;

/** Forms that are not read, and are refused by name so that none is taken for columns. */
enum ForeignForm {
  SURFER("a binary Surfer grid", "\\ADS[BR]B"),
  PETROMOD("a PetroMod grid", "(?s)\\A.{0,8}Content=Map"),
  GXF("a GXF grid", "(?m)^#(?:POINTS|ROWS)\\s++\\d++\\s++#"),
  GOCAD(
      "a GOCAD object",
      "(?m)^\\W{0,3}GOCAD (?:TSurf|VSet|PLine|GSurf|Voxet|SGrid|TSolid|Well|Model3d|\\w+Group)|^P?VRTX\\s++\\d"),
  ESRI("an Esri ASCII grid", "(?i)\\A\\W*+ncols\\s++\\d++\\s++nrows\\b"),
  GRASS("a GRASS ASCII grid", "(?i)\\A\\W*+north:\\s*+\\S++\\s++south:"),
  MESH(
      "a VTK, PLY, OFF or OBJ mesh",
      "\\A(?:# vtk DataFile|ply\\R|OFF\\R)|(?m:^v(?: ++[-+.\\deE]++){3}\\s++){3}"),
  LAS("a LAS well log", "(?im)^~V\\w*+.*+\\R(?s:.*)^\\s*+VERS\\s*+\\.");

  private final String title;
  private final Pattern mark;

  ForeignForm(String title, String mark) {
    this.title = title;
    this.mark = Pattern.compile(mark);
  }

  /** Whether the start of a file shows this form. */
  boolean marks(String start) {
    return mark.matcher(start).find();
  }

  InputException refusal(Notes notes) {
    return notes.refusal(
        "it is "
            + title
            + ", which is not read as a horizon; export the surface as columns of X, Y and Z, or as a ZMAP+, IRAP or CPS-3 grid.");
  }
}
