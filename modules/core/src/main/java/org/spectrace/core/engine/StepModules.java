package org.spectrace.core.engine;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * Which module gives which step, also for steps that are not installed. It knows from the modules
 * that have been enabled, from the recipes and workspaces that have been read, and from the
 * application's {@code etc/steps.properties}.
 */
public final class StepModules {
  /** Stored names are checked, since users are told to type them. */
  private static final Pattern CODE_NAME = Pattern.compile("\\w[\\w.]{0,199}");

  private static final Map<String, String> HEARD = new ConcurrentHashMap<>();
  private static final Properties INDEX = readIndex();

  private StepModules() {}

  /** Notes the module that a stored chain gives for a step, if that is a code name. */
  public static void remember(String stepId, String module) {
    if (CODE_NAME.matcher(module).matches()) {
      HEARD.put(stepId, module);
    }
  }

  /** The code names by step id, to store with a chain. Those that are not known are left out. */
  public static Map<String, String> of(Chain chain) {
    Steps installed = Steps.installed();
    Map<String, String> modules = new LinkedHashMap<>();
    for (StepCall call : chain.calls()) {
      installed.moduleOf(call.id()).ifPresent(module -> modules.put(call.id(), module));
    }
    return modules;
  }

  static Optional<String> lastKnown(String stepId) {
    return Optional.ofNullable(HEARD.getOrDefault(stepId, INDEX.getProperty(stepId)));
  }

  static boolean isIndexed(String stepId, String module) {
    return module.equals(INDEX.getProperty(stepId));
  }

  private static Properties readIndex() {
    Properties index = new Properties();
    String home = System.getProperty("spectrace.home");
    if (home != null) {
      try (Reader reader = Files.newBufferedReader(Path.of(home, "etc", "steps.properties"))) {
        index.load(reader);
      } catch (IOException | IllegalArgumentException e) {
        // It only makes a sentence more helpful.
        index.clear();
      }
    }
    return index;
  }
}
