package org.spectrace.desktop.workbench.session;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonIOException;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.StepModules;
import org.spectrace.core.io.Destination;
import org.spectrace.core.io.Staging;
import org.spectrace.core.io.TextFile;
import org.spectrace.core.model.InputException;
import org.spectrace.desktop.workbench.summary.Summary;

/** The workspace format, which is JSON. docs/workspaces.md describes it. */
final class WorkspaceFile {
  static final String EXTENSION = "spectrace";

  /** The members of a data entry that no part may be named for. */
  static final Set<String> OWN_MEMBERS =
      Set.of(
          "name",
          "file",
          "relativeFile",
          "overrides",
          "survey",
          "fromRelease1",
          "state",
          "display",
          "tabs",
          "versions");

  private static final String FORMAT = "spectrace-workspace";
  private static final int VERSION = 2;

  /** Reading holds the text and its tree, and the picks are unpacked beside those. */
  private static final int MEMORY_PER_BYTE = 4;

  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().serializeNulls().create();

  private final Path folder;

  private WorkspaceFile(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    folder = Objects.requireNonNullElse(absolute.getParent(), absolute);
  }

  /** Writes the whole file or leaves the earlier one, and never writes over the data. */
  static void write(Stored stored, Path file) {
    WorkspaceFile writer = new WorkspaceFile(file);
    JsonObject root = new JsonObject();
    root.addProperty("format", FORMAT);
    root.addProperty("version", VERSION);
    root.add("data", array(stored.open(), writer::toJson));
    root.add("remembered", array(stored.remembered(), writer::toJson));
    List<Path> inputs =
        stored.open().stream().flatMap(data -> data.source().file().stream()).toList();
    Destination destination = Destination.of(List.of(file), inputs, true);
    try (Staging staging = Staging.begin(destination)) {
      try (Writer out = Files.newBufferedWriter(staging.path(0))) {
        GSON.toJson(root, out);
        out.write('\n');
      } catch (JsonIOException e) {
        throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
      }
      staging.commit();
    } catch (IOException e) {
      throw destination.failure(e);
    }
  }

  /**
   * @throws InputException if the file is not a workspace, is damaged, is of a later version or is
   *     too large for the heap
   */
  static Stored read(Path file) {
    long bytes = file.toFile().length();
    String tooLarge =
        file
            + " ("
            + Summary.size(bytes)
            + ") is too large for the memory that Spectrace has; raise -Xmx in SPECTRACE_JAVA_OPTS, and open it again.";
    if (bytes > Runtime.getRuntime().maxMemory() / MEMORY_PER_BYTE) {
      throw new InputException(tooLarge);
    }
    try {
      return parse(file, TextFile.read(file, Integer.MAX_VALUE / 2));
    } catch (OutOfMemoryError e) {
      throw new InputException(tooLarge, e);
    }
  }

  private static Stored parse(Path file, String text) {
    try {
      JsonObject root = JsonParser.parseString(text).getAsJsonObject();
      if (!member(root, "format").getAsString().equals(FORMAT)) {
        throw new JsonParseException("Another format");
      }
      int version = member(root, "version").getAsInt();
      if (version > VERSION) {
        throw new InputException(
            file + " is a workspace of version " + version + "; update Spectrace to open it.");
      }
      WorkspaceFile reader = new WorkspaceFile(file);
      return new Stored(
          list(root, "data", data -> reader.dataOf(data, version)),
          list(root, "remembered", data -> reader.dataOf(data, version)));
    } catch (JsonParseException
        | IllegalStateException
        | UnsupportedOperationException
        | IllegalArgumentException e) {
      if (e.getCause() instanceof OutOfMemoryError memory) {
        throw memory;
      }
      throw new InputException(
          file + " is not a Spectrace workspace, or is damaged; choose another file.", e);
    }
  }

  private JsonObject toJson(Stored.Data data) {
    Stored.Source source = data.source();
    JsonObject json = new JsonObject();
    json.addProperty("name", source.name());
    source
        .file()
        .ifPresent(
            file -> {
              json.addProperty("file", file.toString());
              if (Objects.equals(file.getRoot(), folder.getRoot())) {
                json.addProperty(
                    "relativeFile",
                    folder.relativize(file).toString().replace(java.io.File.separatorChar, '/'));
              }
            });
    json.add("overrides", GSON.toJsonTree(source.overrides()));
    json.addProperty("survey", source.survey());
    if (source.fromRelease1()) {
      json.addProperty("fromRelease1", true);
    }
    json.add("state", GSON.toJsonTree(data.state()));
    json.add("display", GSON.toJsonTree(data.display()));
    json.add("tabs", array(data.tabs(), WorkspaceFile::toJson));
    JsonObject versions = new JsonObject();
    json.add("versions", versions);
    data.parts()
        .forEach(
            (key, part) -> {
              versions.addProperty(key, part.version());
              json.add(key, part.content().get());
            });
    return json;
  }

  private static JsonObject toJson(Stored.Tab tab) {
    JsonObject json = new JsonObject();
    json.addProperty("chain", tab.chain().toString());
    json.add("modules", GSON.toJsonTree(StepModules.of(tab.chain())));
    json.add("settings", GSON.toJsonTree(tab.settings()));
    json.addProperty("current", tab.current());
    return json;
  }

  private Stored.Data dataOf(JsonObject json, int version) {
    Stored.Source source =
        new Stored.Source(
            member(json, "name").getAsString(),
            fileOf(json),
            texts(json, "overrides"),
            member(json, "survey").getAsLong(),
            version == 1 || json.has("fromRelease1"));
    return new Stored.Data(
        source,
        texts(json, "state"),
        texts(json, "display"),
        partsOf(json),
        list(json, "tabs", WorkspaceFile::tabOf));
  }

  /**
   * The file beside the workspace comes first, so that a folder with both can be moved or copied.
   */
  private Optional<Path> fileOf(JsonObject json) {
    return Optional.ofNullable(json.get("relativeFile"))
        .map(relative -> folder.resolve(relative.getAsString()).normalize())
        .filter(Files::exists)
        .or(() -> Optional.ofNullable(json.get("file")).map(file -> Path.of(file.getAsString())));
  }

  private static Stored.Tab tabOf(JsonObject json) {
    if (json.has("modules")) {
      texts(json, "modules").forEach(StepModules::remember);
    }
    return new Stored.Tab(
        Chain.parse(member(json, "chain").getAsString()),
        texts(json, "settings"),
        member(json, "current").getAsBoolean());
  }

  /**
   * Every member that is not the shell's own is a part. Version 1 wrote an empty list for no
   * horizon.
   */
  private static Map<String, Stored.Part> partsOf(JsonObject json) {
    Map<String, String> versions = json.has("versions") ? texts(json, "versions") : Map.of();
    Map<String, Stored.Part> parts = new TreeMap<>();
    json.asMap()
        .forEach(
            (key, content) -> {
              if (!OWN_MEMBERS.contains(key) && !content.equals(new JsonArray())) {
                parts.put(
                    key,
                    new Stored.Part(
                        Integer.parseInt(versions.getOrDefault(key, "1")), () -> content));
              }
            });
    return parts;
  }

  private static JsonElement member(JsonObject json, String name) {
    return Optional.ofNullable(json.get(name))
        .orElseThrow(() -> new JsonParseException("No " + name));
  }

  private static Map<String, String> texts(JsonObject json, String name) {
    Map<String, String> texts = new LinkedHashMap<>();
    member(json, name)
        .getAsJsonObject()
        .asMap()
        .forEach((key, value) -> texts.put(key, value.getAsString()));
    return texts;
  }

  private static <T> List<T> list(JsonObject json, String name, Function<JsonObject, T> reader) {
    return member(json, name).getAsJsonArray().asList().stream()
        .map(JsonElement::getAsJsonObject)
        .map(reader)
        .toList();
  }

  private static <T> JsonArray array(List<T> items, Function<T, JsonObject> writer) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(writer.apply(item)));
    return array;
  }
}
