package org.sonotherm.cli.invert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report in headless Chromium. Skipped where there is none on the PATH. */
class BrowserTest {
  @TempDir Path folder;
  private Path chromium;

  private record Visit(String page, List<String> console, List<String> requests) {}

  @BeforeEach
  void findChromium() {
    Optional<Path> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(
                place ->
                    Stream.of("chromium", "chromium-browser").map(name -> Path.of(place, name)))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(found.isPresent(), "Chromium is not installed");
    chromium = found.get();
  }

  @Test
  void showsItsFiguresWithNoErrorAndNoRequest() throws Exception {
    Path out = folder.resolve("out");
    Run.laboratory("--reference", "toluene", "--out", out).succeeds();
    Visit visit = open(out.resolve("report.html"));
    String[] figures = out.resolve("figures").toFile().list();
    assertThat(figures).hasSizeGreaterThan(20);
    for (String file : figures) {
      assertThat(visit.page())
          .containsPattern("<figure id=\"" + file.replace(".svg", "") + "\">\\s*<svg ");
    }
    assertThat(visit.console()).isEmpty();
    assertThat(visit.requests()).isEmpty();
  }

  @Test
  void wouldNoticeAnErrorAndARequest() throws Exception {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.start();
    try {
      String address = "http://127.0.0.1:" + server.getAddress().getPort() + "/a.png";
      Visit visit =
          open(
              Files.writeString(
                  folder.resolve("bad.html"),
                  "<img src='" + address + "'><svg><path d='M NaN'/></svg>"));
      assertThat(visit.console()).anyMatch(line -> line.contains("NaN"));
      assertThat(visit.requests()).anyMatch(line -> line.contains(address));
    } finally {
      server.stop(0);
    }
  }

  private Visit open(Path page) throws Exception {
    Path dom = folder.resolve("dom.html");
    Path log = folder.resolve("console.log");
    Path network = folder.resolve("network.json");
    List<String> command =
        new ArrayList<>(
            List.of(
                chromium.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--user-data-dir=" + folder.resolve("profile"),
                "--enable-logging=stderr",
                "--log-net-log=" + network,
                "--dump-dom",
                page.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox");
    }
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(90, TimeUnit.SECONDS)).as("Chromium ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as(Run.text(log)).isZero();
    // A request of a local page has the origin "null"; the browser's own have "not an origin".
    return new Visit(
        Run.text(dom),
        Run.text(log).lines().filter(line -> line.contains(":CONSOLE")).toList(),
        Run.text(network)
            .lines()
            .filter(line -> line.matches(".*\"initiator\":\"(null|file:).*"))
            .toList());
  }
}
