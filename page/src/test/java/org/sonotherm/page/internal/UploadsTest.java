package org.sonotherm.page.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UploadsTest {
  private final Uploads uploads = new Uploads(100);

  private static InputStream bytes(int length) {
    return new ByteArrayInputStream(new byte[length]);
  }

  private String add(String name, int length) throws IOException {
    return uploads.add(name, OptionalLong.of(length), bytes(length));
  }

  @Test
  void aForgottenFileFreesItsRoom() throws IOException {
    String kept = add("a.csv", 40);
    uploads.forget(add("b.csv", 60));
    add("c.csv", 60);
    assertThat(uploads.get(kept).bytes()).hasSize(40);
  }

  @Test
  void aFileOfTheSameNameMakesWayFirstAndOnlyIfItMust() throws IOException {
    String start = add("start.csv", 2);
    String otherTabs = add("start.csv", 2);
    for (int i = 0; i < 5; i++) {
      assertThat(uploads.get(add("sound.csv", 95)).bytes()).hasSize(95);
    }
    assertThat(uploads.get(start).name()).isEqualTo(uploads.get(otherTabs).name());
  }

  @Test
  void saysWhyAFileHadToMakeWay() throws IOException {
    String first = add("a.csv", 60);
    add("b.csv", 60);
    assertThatThrownBy(() -> uploads.get(first)).hasMessageContainingAll("no longer kept", "-Xmx");
  }

  @Test
  void aFileThatDoesNotFitIsRefusedAndDisplacesNothing() throws IOException {
    String kept = add("a.csv", 100);
    for (OptionalLong length : new OptionalLong[] {OptionalLong.of(101), OptionalLong.empty()}) {
      assertThatThrownBy(() -> uploads.add("b.csv", length, bytes(101)))
          .hasMessageContainingAll("b.csv: the file does not fit", "-Xmx");
    }
    assertThat(uploads.get(kept).bytes()).hasSize(100);
  }

  @Test
  void keepsNoPartOfAFile() {
    assertThatThrownBy(() -> uploads.add("a.csv", OptionalLong.of(50), bytes(49)))
        .isInstanceOf(IOException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CON.csv",
        "nul",
        "Aux.tar.gz",
        "com1.csv",
        "LPT².csv",
        "prn .csv",
        "CONIN$.csv",
        "a?b.csv",
        "a*.csv",
        "a<b",
        "a>b",
        "a|b",
        "a\"b",
        "a.",
        "a "
      })
  void refusesANameThatWindowsCannotUnpack(String name) {
    assertThatThrownBy(() -> add(name, 1)).hasMessageContainingAll(name + ": ", "Rename the file");
  }

  @Test
  void refusesANameOfTooManyBytes() {
    assertThatThrownBy(() -> add("ü".repeat(128), 1)).hasMessageContaining("too long");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"größe.csv", "音速.csv", "control.csv", "com10.csv", "a.con", "a", "a (1).csv"})
  void takesOtherNames(String name) throws IOException {
    assertThat(uploads.get(add(name, 1)).name()).isEqualTo(name);
  }
}
