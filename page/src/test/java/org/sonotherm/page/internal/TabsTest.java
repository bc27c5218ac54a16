package org.sonotherm.page.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sonotherm.page.PageServer;

/** What a tab tells the server: that it is still open, and that it has no more use for a file. */
class TabsTest {
  private final Presence presence = new Presence();
  private final HttpClient client = HttpClient.newHttpClient();
  private HttpServer server;
  private Gate gate;

  /** The server has one thread, so a request has ended before the next one is answered. */
  @BeforeEach
  void start() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByName(Gate.ADDRESS), 0), 0);
    gate = new Gate(server.getAddress().getPort());
    server.createContext(
        "/",
        new Routes(gate, Optional.empty(), Executors.newCachedThreadPool(), presence, () -> {}));
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private HttpResponse<String> post(String path, String token, int length) throws Exception {
    URI address = gate.url().resolve(path + "&token=" + token);
    return client.send(
        HttpRequest.newBuilder(address)
            .POST(HttpRequest.BodyPublishers.ofByteArray(new byte[length]))
            .build(),
        HttpResponse.BodyHandlers.ofString());
  }

  private int status(String path) throws Exception {
    return post(path, gate.token(), 0).statusCode();
  }

  @Test
  void onlyARequestWithTheTokenEndsTheSilence() throws Exception {
    assertThat(presence.look()).isEqualTo(1);
    assertThat(post("/alive?", "wrong", 0).statusCode()).isEqualTo(403);
    assertThat(presence.look()).isEqualTo(2);
    assertThat(status("/alive?")).isEqualTo(200);
    post("/alive?", "wrong", 0);
    assertThat(presence.look()).isEqualTo(1);
  }

  @Test
  void aLongJobIsNoSilence() {
    presence.enter();
    assertThat(presence.look() + presence.look()).isZero();
    presence.leave();
    assertThat(presence.look()).isEqualTo(1);
  }

  @Test
  void theWaitEndsAfterTheSilenceOrWithTheServer() throws InterruptedException {
    PageServer page = PageServer.start(0, Optional.empty());
    try (page) {
      page.awaitWhileUsed(Duration.ofMillis(30));
    }
    page.awaitWhileUsed(Duration.ofDays(1000));
  }

  @Test
  void forgetsAnUpload() throws Exception {
    assertThat(post("/upload?name=a.csv", gate.token(), 1).body()).contains("\"1\"");
    assertThat(post("/forget?id=1", "wrong", 0).statusCode()).isEqualTo(403);
    assertThat(status("/inspect?id=1")).isEqualTo(200);
    assertThat(status("/forget?id=1")).isEqualTo(200);
    assertThat(status("/inspect?id=1")).isEqualTo(410);
    assertThat(status("/forget?id=1")).isEqualTo(200);
  }

  @Test
  void theRefusalOfALargeUploadArrives() throws Exception {
    assertThat(post("/upload?name=CON.csv", gate.token(), 20_000_000).body()).contains("Windows");
  }
}
