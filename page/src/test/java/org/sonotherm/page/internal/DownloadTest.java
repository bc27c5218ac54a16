package org.sonotherm.page.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonotherm.report.Report;
import org.sonotherm.study.FoundSystem;
import org.sonotherm.study.Request;

class DownloadTest {
  private static final String SOUND = "Müller größe.csv";
  private static final Map<String, byte[]> EXPECTED = new HashMap<>();
  private static Run run;

  @TempDir Path folder;

  @BeforeAll
  static void solve() {
    Map<String, byte[]> inputs =
        Map.of(
            SOUND,
            Resources.example("laboratory/sound.csv"),
            "start.csv",
            Resources.example("laboratory/start.csv"));
    FoundSystem system =
        Request.inMemory(inputs)
            .with("sound", SOUND)
            .with("start", "start.csv")
            .discover()
            .systems()
            .get(0);
    Request request = system.request();
    run = new Run(system, inputs, (stage, fraction) -> {});
    EXPECTED.putAll(inputs);
    EXPECTED.put("case.toml", request.toCaseFile().getBytes(StandardCharsets.UTF_8));
    Report.of(request.run()).files().forEach((name, it) -> EXPECTED.put("results/" + name, it));
  }

  private Path zip(Map<String, Run> runs) throws IOException {
    Path zip = folder.resolve("results.zip");
    try (OutputStream out = Files.newOutputStream(zip)) {
      Download.write(runs, out);
    }
    return zip;
  }

  @Test
  void holdsEachRunWholeUnderItsPrefix() throws IOException {
    for (Map<String, Run> runs : List.of(Map.of("", run), Map.of("a/", run, "Öl/", run))) {
      try (ZipFile zip = new ZipFile(zip(runs).toFile())) {
        assertThat(Collections.list(zip.entries())).hasSize(runs.size() * EXPECTED.size());
        for (String prefix : runs.keySet()) {
          for (Map.Entry<String, byte[]> file : EXPECTED.entrySet()) {
            assertThat(zip.getInputStream(zip.getEntry(prefix + file.getKey())))
                .hasBinaryContent(file.getValue());
          }
        }
      }
    }
  }

  /** The shell compares the names, so that the locale of this JVM does not matter. */
  @ParameterizedTest
  @ValueSource(strings = {"C", "C.UTF-8"})
  void unzipGivesTheNameThatTheCaseFileHas(String locale) throws Exception {
    zip(Map.of("", run));
    String script = "unzip -q results.zip && grep -F \"$(ls M*.csv)\" case.toml && ls -l M*.csv";
    ProcessBuilder shell =
        new ProcessBuilder("sh", "-c", script).directory(folder.toFile()).redirectErrorStream(true);
    shell.environment().put("LC_ALL", locale);
    Process process = shell.start();
    assertThat(process.getInputStream().readAllBytes())
        .asString(StandardCharsets.UTF_8)
        .contains(SOUND, "-rw-r--r--");
    assertThat(process.waitFor()).isZero();
  }

  /** Adds so many bytes that do not compress, and then may run out of memory. */
  private static UnixZip.Entries noise(int length, boolean fails) {
    return zip -> {
      byte[] bytes = new byte[length];
      new Random(1).nextBytes(bytes);
      zip.putNextEntry(new ZipEntry("noise"));
      zip.write(bytes);
      zip.flush();
      if (fails) {
        throw new OutOfMemoryError();
      }
    };
  }

  private static HttpResponse<byte[]> fetch(UnixZip.Entries entries) throws Exception {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getByName(Gate.ADDRESS), 0), 0);
    server.createContext(
        "/",
        exchange ->
            Answers.guard(
                exchange,
                same -> {
                  OutputStream out = Attachment.of(same);
                  UnixZip.write(out, entries);
                  out.flush();
                }));
    server.start();
    try {
      URI address = URI.create("http://" + Gate.ADDRESS + ":" + server.getAddress().getPort());
      return HttpClient.newHttpClient()
          .send(HttpRequest.newBuilder(address).build(), HttpResponse.BodyHandlers.ofByteArray());
    } finally {
      server.stop(0);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 9_000_000})
  void arrivesWhole(int length) throws Exception {
    Path file = Files.write(folder.resolve("a.zip"), fetch(noise(length, false)).body());
    try (ZipFile zip = new ZipFile(file.toFile())) {
      assertThat(zip.getInputStream(zip.getEntry("noise")).readAllBytes()).hasSize(length);
    }
  }

  @Test
  void anEarlyFailureIsAnsweredInWords() throws Exception {
    HttpResponse<byte[]> answer = fetch(noise(100_000, true));
    assertThat(answer.statusCode()).isEqualTo(500);
    assertThat(answer.body()).asString().startsWith("Java ran out of memory");
  }

  @Test
  void aLateFailureBreaksOffTheAnswer() {
    assertThatThrownBy(() -> fetch(noise(9_000_000, true))).isInstanceOf(IOException.class);
  }

  @Test
  void aZipThatFailedCannotBeOpened() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThatThrownBy(() -> UnixZip.write(out, noise(100_000, true)))
        .isInstanceOf(OutOfMemoryError.class);
    Path file = Files.write(folder.resolve("a.zip"), out.toByteArray());
    assertThatThrownBy(() -> new ZipFile(file.toFile()).close()).isInstanceOf(IOException.class);
  }
}
