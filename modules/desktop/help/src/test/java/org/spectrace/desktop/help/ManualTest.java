package org.spectrace.desktop.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openide.util.HelpCtx;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.Setup;
import org.spectrace.core.step.TraceAttribute;
import org.spectrace.core.step.TracePlan;

class ManualTest {
  private static final Path ROOT = Path.of(System.getProperty("spectrace.root"));
  private static Manual manual;

  private record OutsideStep(Declaration declaration) implements TraceAttribute {
    @Override
    public TracePlan plan(Setup setup) {
      throw new AssertionError("Help must not run a step");
    }
  }

  @BeforeAll
  static void readTheManual() throws IOException {
    manual = new Manual(ROOT);
  }

  private static Optional<String> nameOf(HelpCtx help) {
    return ManualDisplayer.placeOf(help, manual, Steps.of())
        .map(place -> place.page().name() + (place.anchor().isEmpty() ? "" : "#" + place.anchor()));
  }

  private static Manual manualOf(Path root, String first, String second) throws IOException {
    Path docs = Files.createDirectories(root.resolve("docs"));
    Files.writeString(root.resolve("README.md"), "| Page |\n|---|\n| [Z](docs/z.md) |\n");
    Files.writeString(docs.resolve("z.md"), first);
    Files.writeString(docs.resolve("new.md"), second);
    return new Manual(root);
  }

  private static List<String> linksOf(Page page) {
    return Markdown.all(Link.class, page.document()).map(Link::getDestination).toList();
  }

  private static boolean resolves(Page page, String link) {
    return manual
        .follow(page, link)
        .map(place -> place.anchor().isEmpty() || place.page().section(place.anchor()).isPresent())
        .orElseGet(() -> link.contains("://") || Manual.fileOf(page, link).isPresent());
  }

  @Test
  void everyLinkAnchorAndPictureResolves() {
    List<String> broken = new ArrayList<>();
    for (Page page : manual.allPages()) {
      linksOf(page).stream()
          .filter(link -> !resolves(page, link))
          .forEach(link -> broken.add(page.name() + ": " + link));
      Markdown.all(Image.class, page.document())
          .map(Image::getDestination)
          .filter(picture -> Manual.fileOf(page, picture).isEmpty())
          .forEach(picture -> broken.add(page.name() + ": " + picture));
    }
    assertThat(broken).isEmpty();
    assertThat(resolves(manual.start().page(), "desktop.md#no-such-heading")).isFalse();
  }

  /** ReferenceIT holds the index to the steps that are installed. */
  @Test
  void everyInstalledStepHasAPage() throws IOException {
    Properties index = new Properties();
    try (Reader reader =
        Files.newBufferedReader(
            ROOT.resolve("nbproject/suite/src/main/app/etc/steps.properties"))) {
      index.load(reader);
    }
    index.remove("spectrace.steps.version");
    assertThat(index.stringPropertyNames())
        .isNotEmpty()
        .allSatisfy(id -> assertThat(nameOf(new HelpCtx("step:" + id))).as(id).isPresent());
  }

  @ParameterizedTest
  @CsvSource({
    "tracking, tracking",
    "frequencies#sweep, frequencies#sweep",
    "step:thickness, thickness",
    "step:cwt, gas#cwt",
    "step:peak-amplitude, thin-beds#attributes",
    "step:envelope, atrous#instantaneous-attributes",
    "step:absent,",
    "org.example.OwnHelp,"
  })
  void anIdNamesItsPlace(String id, String place) {
    assertThat(nameOf(new HelpCtx(id))).isEqualTo(Optional.ofNullable(place));
  }

  @Test
  void noIdIsTheFirstPage() {
    assertThat(nameOf(HelpCtx.DEFAULT_HELP)).contains("tutorial");
  }

  @Test
  void aStepThatNoPageExplainsOpensItsEntryInTheReference(@TempDir Path root) throws IOException {
    manualOf(root, "# Z", "# New");
    Files.writeString(root.resolve("docs/reference.md"), "# Steps\n\n## gain\n");
    Place place = new StepPages(new Manual(root), Steps.of()).find("gain").orElseThrow();
    assertThat(place.page().name() + "#" + place.anchor()).isEqualTo("reference#gain");
  }

  /** Its id is also the name of a page, and its words look like markup. */
  @Test
  void anOutsideStepGetsAPageFromItsDeclaration() {
    Declaration declaration =
        Declaration.of("scale", "Scale <b>", "Multiplies by |a| * ![b](c).")
            .withParameters(
                Parameter.decimal("gate", "Gate", 8, 500)
                    .in(Unit.TIME)
                    .byDefault(40.0)
                    .help("Use |t| < 9."))
            .withOutput(Unit.NONE, Output.Scale.SIGNED);
    Page page =
        new StepPages(manual, Steps.of(new OutsideStep(declaration)))
            .find("scale")
            .orElseThrow()
            .page();
    assertThat(PageHtml.of(manual, page))
        .contains(">Scale &lt;b&gt;</h1>", "Multiplies by |a| * ![b](c).")
        .containsSubsequence(">Gate (ms)<", ">--gate<", ">8 to 500<", ">40<", ">Use |t| &lt; 9.<");
  }

  @Test
  void aPageThatTheReadmeDoesNotListComesLast(@TempDir Path root) throws IOException {
    assertThat(manualOf(root, "# Listed", "# Unlisted").contents())
        .extracting(Page::title)
        .containsExactly("Listed", "Unlisted");
  }

  @Test
  void anchorsAreThoseOfGitHub() {
    assertThat(manual.generated("# À trous: `a_b`\n## A 1 TB survey\n## A 1 TB survey").sections())
        .extracting(Page.Section::anchor)
        .containsExactly("à-trous-a_b", "a-1-tb-survey", "a-1-tb-survey-1");
  }

  @Test
  void searchNeedsEveryWordAndPutsHeadingsFirst(@TempDir Path root) throws IOException {
    Manual small =
        manualOf(
            root,
            "# Z\nTuning of a\nthin bed.\n## Other\nA thin one. Transforms.",
            "# New\n## Thin beds\nSee `--tuning` (c++).");
    assertThat(linksOf(new Search("THIN tuning").resultsIn(small)))
        .containsExactly("new.md#thin-beds", "z.md#z");
    assertThat(linksOf(new Search("(c++").resultsIn(small))).containsExactly("new.md#thin-beds");
    assertThat(Markdown.textOf(new Search("rms").resultsIn(small).document()))
        .contains("No section");
  }

  @Test
  void nothingIsFetchedFromANetwork() {
    Page page =
        manual.generated(
            "![plot](https://example.org/a.png) [site](https://example.org) <img src=x>\n\n<!-- note -->");
    assertThat(PageHtml.of(manual, page))
        .contains("plot", "(https://example.org)")
        .doesNotContain("<img", "<a ", "note");
  }
}
