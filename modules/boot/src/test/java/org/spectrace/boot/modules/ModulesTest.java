package org.spectrace.boot.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import jdk.security.jarsigner.JarSigner;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModulesTest {
  private static final String COMMAND = "org.spectrace.batch.command";
  private static final String EMPTY_ZIP = "PK\5\6" + "\0".repeat(18);

  @TempDir private Path folder;
  private Fixture suite;

  @BeforeEach
  void shipTwoModules() throws IOException {
    suite = new Fixture(folder);
    suite.ship("a.core", "1.9", "");
    suite.ship("a.thinbed", "1.0", "a.core > 1.0");
  }

  @Test
  void installsWhatAModuleNeedsInTheVersionsItNeeds() throws Exception {
    suite.offer("a.core", "1.10", "");
    suite.offer("b.lib", "2.0", "a.core > 1.0");
    suite.offer("b.step", "1.0", "b.lib > 2.0, a.core > 1.10");
    suite.offer("b.unwanted", "1.0", "");
    suite.withCentre().install(List.of("b.step"));
    assertThat(suite.states())
        .containsExactly(
            "a.core 1.10 enabled",
            "a.thinbed 1.0 enabled",
            "b.lib 2.0 enabled",
            "b.step 1.0 enabled");
    // 0xCBF43926 is the published check value of CRC-32, that of "123456789".
    assertThat(suite.user.resolve("update_tracking/b-lib.xml"))
        .content()
        .contains("<file crc=\"" + 0xCBF43926L + "\" name=\"modules/ext/b-lib-2.0.txt\"/>");
  }

  @Test
  void uninstallingLeavesNoFileOfAnyVersion() throws Exception {
    suite.modules().install(List.of(suite.offer("b.step", "1.0", "a.core").toString()));
    suite.offer("b.step", "1.1", "a.core");
    suite.modules().disable(List.of("b.step"));
    suite.withCentre().update(List.of());
    assertThat(suite.states()).contains("b.step 1.1 disabled");
    suite.modules().uninstall(List.of("b.step"));
    assertThat(suite.userFiles()).isEmpty();
  }

  @Test
  void aShippedModuleIsHiddenAndComesBackWithNoCentre() throws IOException {
    suite.modules().uninstall(List.of("thin-bed", "a.core"));
    assertThat(suite.states()).containsExactly("a.core 1.9 available", "a.thinbed 1.0 available");
    assertThat(suite.home.resolve("spectrace/modules/a-core.jar")).exists();
    suite.modules().install(List.of("thin-bed"));
    assertThat(suite.modules().inventory().enabled()).containsOnly("a.core", "a.thinbed");
  }

  @Test
  void enablingSwitchesOnWhatIsNeeded() {
    suite.modules().disable(List.of("a.core", "a.thinbed"));
    assertThat(suite.modules().inventory().jars()).isEmpty();
    assertThat(suite.modules().enable(List.of("a.thinbed")).done())
        .containsExactly("Enabled a.thinbed.", "Enabled a.core.");
  }

  @Test
  void refusesToBreakADependentOrTheCommand() throws Exception {
    assertRefused(() -> suite.modules().disable(List.of("a.core")), "needed by a.thinbed");
    suite.modules().disable(List.of("a.thinbed"));
    assertRefused(() -> suite.modules().uninstall(List.of("a.core")), "needed by a.thinbed");
    suite.ship(COMMAND, "1.0", "a.core");
    assertRefused(() -> suite.modules().uninstall(List.of("a.thinbed", COMMAND)), "itself");
    assertRefused(() -> suite.modules().disable(List.of("a.core")), "has to stay");
    assertRefused(() -> suite.modules().enable(List.of("a.thinbed", "typo")), "'typo'");
  }

  @Test
  void refusesAVersionThatDoesNotFit() throws Exception {
    suite.modules().install(List.of(suite.offer("b.lib", "2.0", "").toString()));
    suite.modules().install(List.of(suite.offer("b.step", "1.0", "b.lib > 2.0").toString()));
    assertRefused(suite.offer("b.lib", "1.0", ""), "b.step needs b.lib 2.0 or later");
    assertRefused(suite.offer("a.core", "1.8", ""), "older than the application's");
    assertRefused(suite.offer("b.new", "1.0", "a.core > 3"), "needs a.core 3 or later");
    assertRefused(suite.offer("b.ide", "1.0", "org.netbeans.modules.java"), "this Spectrace lacks");
    suite.offer("c.hen", "1.0", "c.egg");
    suite.offer("c.egg", "1.0", "c.hen");
    assertRefused(() -> suite.withCentre().install(List.of("c.hen")), "needs itself");
  }

  @Test
  void oneWrongDigestStopsTheWholeInstall() throws Exception {
    suite.offer("b.lib", "1.0", "");
    Fixture.alter(suite.offer("b.step", "1.0", "b.lib"), "netbeans/modules/more.txt", "more");
    assertRefused(
        () -> suite.withCentre().install(List.of("b.lib", "b.step")),
        "b.step is refused because its SHA-512 digest");
  }

  @Test
  void aFailedWriteIsUndone() throws Exception {
    suite.modules().install(List.of(suite.offer("b.lib", "1.0", "").toString()));
    suite.offer("b.lib", "2.0", "");
    suite.offer("b.step", "1.0", "b.lib > 2.0");
    Files.createDirectories(suite.user.resolve("modules/b-step.jar/in the way"));
    assertRefused(() -> suite.withCentre().install(List.of("b.step")), "cannot be changed");
  }

  @ParameterizedTest
  @CsvSource({
    "netbeans/../../../../../outside.txt, leaves its folder",
    "netbeans//outside.txt, leaves its folder",
    "netbeans/..\\outside.txt, leaves its folder",
    "netbeans/config/Preferences/org.properties, not its own",
    "netbeans/update_tracking/a-core.xml, not its own",
    "netbeans/modules/a-core.jar, of a.core",
    "netbeans/modules/b-step.jar, cannot be read as an NBM"
  })
  void refusesAnArchiveWith(String entry, String words) throws Exception {
    Path nbm = suite.offer("b.step", "1.0", "");
    Fixture.alter(nbm, entry, EMPTY_ZIP);
    assertRefused(nbm, words);
    assertThat(folder.resolve("outside.txt")).doesNotExist();
  }

  @Test
  void aSignedArchiveMustBeAsItWasSigned() throws Exception {
    Path signed = sign(suite.offer("b.step", "1.0", ""));
    Path altered = folder.resolve("altered.nbm");
    String file = "netbeans/modules/ext/b-step-1.0.txt";
    for (List<String> edit :
        List.of(List.of(file, "changed"), List.of(file + "2", "added"), List.of(file, ""))) {
      Files.copy(signed, altered, StandardCopyOption.REPLACE_EXISTING);
      Fixture.alter(altered, edit.get(0), edit.get(1));
      assertRefused(altered, "signature");
    }
    suite.modules().install(List.of(signed.toString()));
    assertThat(suite.states()).contains("b.step 1.0 enabled");
  }

  @Test
  void asksAWebServerForTheCatalogueAndTheModuleAlone() throws Exception {
    Path local = suite.offer("b.local", "1.0", "");
    suite.offer("b.step", "1.0", "");
    List<String> asked = new ArrayList<>();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext(
        "/centre/",
        exchange -> {
          String name = exchange.getRequestURI().getPath().substring("/centre/".length());
          asked.add(name);
          if (name.startsWith("b.local")) {
            exchange.getResponseHeaders().add("Location", local.toUri().toString());
            exchange.sendResponseHeaders(302, -1);
          } else {
            exchange.sendResponseHeaders(200, 0);
            Files.copy(suite.centre.resolve(name), exchange.getResponseBody());
          }
          exchange.close();
        });
    server.start();
    try {
      String url = "http://127.0.0.1:" + server.getAddress().getPort();
      Modules modules = suite.modules().from(url + "/centre");
      modules.install(List.of("b.step"));
      assertThat(asked).containsExactly("updates.xml", "b.step-1.0.nbm");
      assertThat(suite.states()).contains("b.step 1.0 enabled");
      assertRefused(() -> modules.install(List.of("b.local")), "elsewhere");
      assertRefused(() -> suite.modules().from(url).update(List.of()), "404");
    } finally {
      server.stop(0);
    }
  }

  @Test
  void aNewerApplicationOvertakesTheUsersCopy() throws Exception {
    suite.offer("a.core", "2.0", "");
    suite.withCentre().update(List.of("a.core"));
    suite.ship("a.core", "3.0", "");
    assertThat(suite.states()).contains("a.core 3.0 enabled");
    suite.modules().openDesktop();
    assertThat(suite.user.resolve("modules/a-core.jar")).doesNotExist();
  }

  @Test
  void repairingAModuleBringsBackWhatNeededIt() throws Exception {
    Files.writeString(suite.home.resolve("spectrace/modules/a-core.jar"), "not a jar");
    suite.modules().openDesktop();
    assertThat(suite.states()).containsExactly("a.core 0 broken", "a.thinbed 1.0 broken");
    assertRefused(() -> suite.modules().enable(List.of("a.thinbed")), "cannot be enabled");
    suite.ship("a.core", "1.9", "");
    assertThat(suite.states()).containsExactly("a.core 1.9 enabled", "a.thinbed 1.0 enabled");
  }

  private void assertRefused(Path nbm, String words) throws IOException {
    assertRefused(() -> suite.modules().install(List.of(nbm.toString())), words);
  }

  private void assertRefused(ThrowingCallable change, String words) throws IOException {
    Map<String, String> before = suite.userFiles();
    assertThatThrownBy(change).isInstanceOf(Refusal.class).hasMessageContaining(words);
    assertThat(suite.userFiles()).isEqualTo(before);
  }

  private Path sign(Path nbm) throws Exception {
    Path store = folder.resolve("keys.p12");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    command.addAll(List.of("-genkeypair", "-keyalg", "EC", "-alias", "test", "-dname", "CN=Test"));
    command.addAll(List.of("-storepass", "secret", "-keystore", store.toString()));
    assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    char[] password = "secret".toCharArray();
    KeyStore.Entry key =
        KeyStore.getInstance(store.toFile(), password)
            .getEntry("test", new KeyStore.PasswordProtection(password));
    Path signed = folder.resolve("signed.nbm");
    try (ZipFile in = new ZipFile(nbm.toFile());
        OutputStream out = Files.newOutputStream(signed)) {
      new JarSigner.Builder((KeyStore.PrivateKeyEntry) key).build().sign(in, out);
    }
    return signed;
  }
}
