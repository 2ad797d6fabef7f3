package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spectrace.suite.driver.Driver;
import org.spectrace.suite.driver.DriverModule;

/** The assembled application on a display of its own, worked as a user would work it. */
final class RunningDesktop implements AutoCloseable {
  private final Path log;
  private final Process display;
  private final Process desktop;
  private final BufferedReader answers;

  /** Starts Xvfb and the desktop, or skips the test where there is no Xvfb. */
  RunningDesktop(Path userDirectory, String... files) throws IOException, URISyntaxException {
    this(userDirectory, Locale.US, files);
  }

  RunningDesktop(Path userDirectory, Locale locale, String... files)
      throws IOException, URISyntaxException {
    this(Path.of(System.getProperty("spectrace.launcher")), userDirectory, locale, files);
  }

  RunningDesktop(Path script, Path userDirectory, Locale locale, String... files)
      throws IOException, URISyntaxException {
    this(script, JavaOptions.BRIEF, userDirectory, locale, files);
  }

  private RunningDesktop(
      Path script, JavaOptions java, Path userDirectory, Locale locale, String... files)
      throws IOException, URISyntaxException {
    log = userDirectory.resolve("var/log/messages.log");
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, "Xvfb"))),
        "Xvfb is not installed");
    DriverModule.installIn(userDirectory);
    display =
        new ProcessBuilder(
                "Xvfb",
                "-displayfd",
                "1",
                "-nolisten",
                "tcp",
                "-noreset",
                "-screen",
                "0",
                "1600x1000x24")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      ProcessBuilder builder = new ProcessBuilder(script.toString()).redirectErrorStream(true);
      builder.command().addAll(List.of(files));
      builder.environment().put("DISPLAY", ":" + display.inputReader().readLine());
      builder.environment().put("SPECTRACE_USERDIR", userDirectory.toString());
      builder
          .environment()
          .merge(
              JavaOptions.VARIABLE,
              " -Duser.language=" + locale.getLanguage() + " -Duser.country=" + locale.getCountry(),
              String::concat);
      java.addTo(builder.environment());
      desktop = builder.start();
    } catch (IOException e) {
      display.destroy();
      throw e;
    }
    answers = desktop.inputReader(StandardCharsets.UTF_8);
  }

  static RunningDesktop asShipped(Path userDirectory, String... files)
      throws IOException, URISyntaxException {
    return with(JavaOptions.SHIPPED, userDirectory, files);
  }

  static RunningDesktop with(JavaOptions java, Path userDirectory, String... files)
      throws IOException, URISyntaxException {
    Path script = Path.of(System.getProperty("spectrace.launcher"));
    return new RunningDesktop(script, java, userDirectory, Locale.US, files);
  }

  /** Chooses a menu item, such as "File", "Open…". */
  void menu(String... path) throws IOException {
    send("menu", String.join("\t", path));
  }

  /** Answers the file chooser. */
  void choose(Path file) throws IOException {
    send("choose", file.toString());
  }

  /** Types in a parameter's field, such as "stft --window", and presses Enter. */
  void enter(String field, String text) throws IOException {
    send("enter", field, text);
  }

  /** Presses a button or check box in the open dialog, by its text or name. */
  void press(String button) throws IOException {
    send("press", button);
  }

  /** Chooses an item of the list with a name. */
  void select(String list, String item) throws IOException {
    send("select", list, item);
  }

  /** The readout of a section's first sample, once it holds some words. */
  String readout(String title, String awaited) throws IOException {
    return send("readout", title, awaited);
  }

  /** Every text on the screen that is read as HTML. */
  String html() throws IOException {
    return send("html");
  }

  /** Clicks near the middle of the section with a title. */
  void click(String title) throws IOException {
    send("click", title);
  }

  /** Drags on the section with a title, between places given as shares of its width and height. */
  void drag(String title, double fromX, double fromY, double toX, double toY) throws IOException {
    send("drag", title, fromX + "\t" + fromY + "\t" + toX + "\t" + toY);
  }

  /** Tracks from a click on an inline of the cube in sight, and gives the tracker's report. */
  String seed(int inline, int crossline, double time) throws IOException {
    menu("Horizon", "Track");
    note("track hint", "Click an event");
    select("view", "Inline");
    enter("view position", Integer.toString(inline));
    send("track", "click", Integer.toString(crossline), Double.toString(time));
    return note("track report", "covers");
  }

  /** The values of one curve of the chart with a name. */
  double[] curve(String chart, int series) throws IOException {
    return numbers(send("curve", chart, Integer.toString(series)));
  }

  /** The text of the note with a name, once it holds some words. */
  String note(String name, String awaited) throws IOException {
    return send("note", name, awaited);
  }

  /** A column of the section with a title, once it is up to date. */
  double[] trace(String title, int column) throws IOException {
    return numbers(send("trace", title, Integer.toString(column)));
  }

  /** The amplitudes on the spectrum plot. */
  double[] spectrum() throws IOException {
    return numbers(send("spectrum"));
  }

  /** Closes a message dialog, and gives its sentence. */
  String dismiss() throws IOException {
    return send("dismiss");
  }

  /** Waits for what the desktop does in the background, such as writing a file. */
  static void await(Callable<Boolean> done) throws Exception {
    for (int attempt = 0; !done.call(); attempt++) {
      assertThat(attempt).as("tenths of a second waited").isLessThan(600);
      Thread.sleep(100);
    }
  }

  @Override
  public void close() {
    desktop.destroyForcibly().onExit().join();
    display.destroy();
  }

  String send(String... command) throws IOException {
    desktop
        .getOutputStream()
        .write((String.join("\t", command) + "\n").getBytes(StandardCharsets.UTF_8));
    desktop.getOutputStream().flush();
    StringBuilder printed = new StringBuilder();
    for (String line = nextLine(); line != null; line = nextLine()) {
      if (line.startsWith(Driver.DONE)) {
        return line.substring(Driver.DONE.length());
      }
      printed.append('\n').append(line);
      if (line.startsWith(Driver.FAILED)) {
        break;
      }
    }
    // Its state is now unknown, and every later command would wait as long.
    close();
    if (Files.exists(log)) {
      String logged = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
      printed.append("\nIts log:\n").append(logged);
    }
    throw new AssertionError("The desktop could not do " + List.of(command) + ":" + printed);
  }

  /** A desktop that hangs before its driver starts must fail the test, not stall the build. */
  private @Nullable String nextLine() {
    return CompletableFuture.supplyAsync(() -> answers.lines().findFirst().orElse(null))
        .completeOnTimeout(null, 90, TimeUnit.SECONDS)
        .join();
  }

  private static double[] numbers(String text) {
    return Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }
}
