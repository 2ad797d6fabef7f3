package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignaturesTest {
  @TempDir private Path folder;

  @Test
  void thePublicPackagesKeepTheRecord() throws IOException {
    Path root = Path.of(System.getProperty("spectrace.root"));
    List<String> recorded = Files.readAllLines(root.resolve(Signatures.RECORD));
    assertThat(recorded).contains("org.spectrace.core.step.Filter: can be extended");
    assertThat(Signatures.breaks(recorded, Signatures.ofCheckout(root)))
        .as("changes that break modules; if no release has these, run nbproject/record-api")
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          interface A {}                            | interface B {}
          interface A { void f(); }                 | interface A {}
          interface A { int f(); }                  | interface A { long f(); }
          interface A { List<Long> f(); }           | interface A { List<String> f(); }
          interface A { void f(); }                 | interface A { void f() throws Exception; }
          interface A { int N = 1; }                | interface A { int N = 2; }
          interface A {}                            | interface A { void f(); }
          interface A {}                            | interface A extends Runnable {}
          interface A { default void f() {} }       | interface A { void f(); }
          interface A {}                            | sealed interface A {} record B() implements A {}
          abstract class A {}                       | abstract class A { abstract void f(); }
          class A {}                                | final class A {}
          class A {}                                | abstract class A {}
          class A implements Cloneable {}           | class A {}
          class A { public void f() {} }            | class A { public final void f() {} }
          class A { public void f() {} }            | class A { protected void f() {} }
          record A(int x) {}                        | record A(int x, int y) {}
          enum A { X, Y }                           | enum A { X }
          """)
  void isABreak(String before, String after) throws IOException {
    assertThat(Signatures.breaks(facts(before), facts(after))).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          interface A {}                            | interface A {} interface B { void f(); }
          interface A {}                            | interface A { default void f() {} }
          interface A { void f(int x); }            | interface A { default void f(int y) {} }
          final class A { private int x; }          | class A implements Cloneable { public void f() {} }
          enum A { X }                              | enum A { X, Y }
          """)
  void isNoBreak(String before, String after) throws IOException {
    assertThat(Signatures.breaks(facts(before), facts(after))).isEmpty();
  }

  private Set<String> facts(String members) throws IOException {
    String source = "import java.util.List; public interface Api { " + members + " }";
    return Signatures.of(List.of(Files.writeString(folder.resolve("Api.java"), source)), List.of());
  }
}
