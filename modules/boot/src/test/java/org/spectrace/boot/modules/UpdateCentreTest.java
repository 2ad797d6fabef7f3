package org.spectrace.boot.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpdateCentreTest {
  /** The example of RFC 7617: the user Aladdin, with the password "open sesame". */
  private static final String ALADDIN = "Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==";

  @TempDir private Path folder;
  private Fixture suite;

  @BeforeEach
  void offerAModule() throws Exception {
    suite = new Fixture(folder);
    suite.offer("b.step", "1.0", "");
  }

  @Test
  void aPasswordIsSentAndNeverShown() throws IOException {
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            boolean known = ALADDIN.equals(exchange.getRequestHeaders().getFirst("Authorization"));
            exchange.sendResponseHeaders(known ? 200 : 401, 0);
            if (known) {
              String name = exchange.getRequestURI().getPath().substring(1);
              Files.copy(suite.centre.resolve(name), exchange.getResponseBody());
            }
          }
        });
    server.start();
    try {
      String host = "127.0.0.1:" + server.getAddress().getPort();
      Modules right = suite.modules().from("http://Aladdin:open%20sesame@" + host);
      assertThat(right.install(List.of("b.step")).done()).containsExactly("Installed b.step 1.0.");
      assertThat(right.centre()).contains("http://" + host);
      assertThat(catchThrowable(() -> right.install(List.of("absent"))))
          .hasMessageContaining(host)
          .hasMessageNotContaining("sesame");
      Modules wrong = suite.modules().from("http://Aladdin:barley@" + host);
      assertThat(catchThrowable(() -> wrong.list(warning -> {})))
          .hasMessageContaining("refuses the user or password")
          .hasMessageNotContaining("barley");
    } finally {
      server.stop(0);
    }
  }

  /** The headers are from coreutils' base64. Nothing is connected to. */
  @ParameterizedTest
  @CsvSource({
    "https://u:p@ss+#%@host/c, https://host/c, Basic dTpwQHNzKyMl",
    "https://u:a/b@host/c, https://host/c, Basic dTphL2I=",
    "https://token@host, https://host, Basic dG9rZW46",
    "https://host:8443/c@1.0, https://host:8443/c@1.0,",
    "/srv/me@work, /srv/me@work,"
  })
  void aLoginIsTakenOutOfAnAddress(String given, String place, String header) {
    assertThat(Address.of(given)).hasToString(place);
    assertThat(Address.of(given).authorization().orElse(null)).isEqualTo(header);
  }

  @Test
  void aCatalogueMayBeGzipped() throws IOException {
    Path zipped = suite.centre.resolve("updates.xml.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(zipped))) {
      Files.copy(suite.centre.resolve("updates.xml"), out);
    }
    for (Object place : List.of(zipped, zipped.toUri())) {
      assertThat(suite.modules().from(place.toString()).list(warning -> {}))
          .map(listing -> listing.module().codeName())
          .containsExactly("b.step");
    }
  }

  @Test
  void aBadEntryIsNamedAndLeftOut() throws Exception {
    suite.offer("b.odd", "1.0-SNAPSHOT", "");
    List<String> warnings = new ArrayList<>();
    assertThat(suite.withCentre().list(warnings::add)).hasSize(1);
    assertThat(warnings).singleElement().asString().contains("b.odd is left out", "1.0-SNAPSHOT");
    assertThat(suite.withCentre().install(List.of("b.step")).warnings()).isEqualTo(warnings);
  }
}
