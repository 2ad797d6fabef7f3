package org.spectrace.desktop.workbench.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.netbeans.spi.sendopts.Env;
import org.netbeans.spi.sendopts.Option;
import org.netbeans.spi.sendopts.OptionProcessor;
import org.openide.util.lookup.ServiceProvider;
import org.openide.windows.WindowManager;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Steps;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.workbench.session.ModuleFaults;
import org.spectrace.desktop.workbench.session.Session;

/** Opens the files on the command line, or else the last session, or else the welcome view. */
@ServiceProvider(service = OptionProcessor.class)
public final class CommandLineFiles extends OptionProcessor {
  private static final Option FILES = Option.defaultArguments();
  private static final Option ALWAYS = Option.always();

  /** A later command line is handed to the desktop that is already open. */
  private final AtomicBoolean starting = new AtomicBoolean(true);

  @Override
  protected Set<Option> getOptions() {
    return Set.of(FILES, ALWAYS);
  }

  @Override
  protected void process(Env env, Map<Option, String[]> values) {
    Path folder = env.getCurrentDirectory().toPath();
    List<Path> files =
        Stream.of(values.getOrDefault(FILES, new String[0])).map(folder::resolve).toList();
    boolean first = starting.getAndSet(false);
    WindowManager.getDefault().invokeWhenUIReady(() -> open(files, first));
  }

  private static void open(List<Path> files, boolean first) {
    if (!first) {
      Opener.openAll(files);
      return;
    }
    ModuleFaults.tellNew();
    Session.get()
        .start(
            files.isEmpty(),
            resumed -> {
              Opener.openAll(files);
              if (files.isEmpty() && !resumed) {
                Dialogs.attempt(CommandLineFiles::welcome);
              }
            });
  }

  private static void welcome() {
    String file = System.getProperty("spectrace.welcome.file", "");
    if (!file.isEmpty()) {
      Chain chain = Chain.parse(System.getProperty("spectrace.welcome.chain", ""));
      // A user who has switched a module off should not be greeted with an error.
      boolean installed = Steps.installed().missingFrom(chain).isEmpty();
      Opener.open(Path.of(file), installed ? chain : Chain.EMPTY, () -> {});
    }
  }
}
