package org.sonotherm.page;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.sonotherm.data.BadDataException;
import org.sonotherm.page.internal.Gate;
import org.sonotherm.page.internal.Presence;
import org.sonotherm.page.internal.Routes;

/**
 * Serves the local web page on 127.0.0.1, to whoever has the token in its {@link #url}. It reads
 * only what is uploaded and the literature folder, and writes no file of results.
 */
public final class PageServer implements AutoCloseable {
  /** How many times {@link #awaitWhileUsed} looks for a request before it gives up. */
  private static final int LOOKS = 30;

  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool(PageServer::daemon);
  private final CountDownLatch ended = new CountDownLatch(1);
  private final Presence presence = new Presence();
  private final Gate gate;

  private PageServer(HttpServer server, Optional<Path> literature) {
    this.server = server;
    this.gate = new Gate(server.getAddress().getPort());
    server.createContext("/", new Routes(gate, literature, threads, presence, ended::countDown));
    server.setExecutor(threads);
  }

  /**
   * Starts to serve.
   *
   * @param port from 1 to 65535, or 0 for any that is free
   * @param literature a folder of ThermoML files that the page may use
   * @throws BadDataException if the port is taken, or there is no such folder
   */
  @SuppressWarnings("AddressSelection") // The loopback address could be that of IPv6.
  public static PageServer start(int port, Optional<Path> literature) {
    if (port < 0 || port > 65_535) {
      throw new BadDataException("There is no port " + port + ". Give one from 1 to 65535.");
    }
    if (literature.isPresent() && !Files.isDirectory(literature.get())) {
      throw new BadDataException(
          literature.get() + " is not a folder. Name the folder that holds the ThermoML files.");
    }
    try {
      InetAddress loopback = InetAddress.getByName(Gate.ADDRESS);
      PageServer page =
          new PageServer(
              HttpServer.create(new InetSocketAddress(loopback, port), 0),
              literature.map(folder -> folder.toAbsolutePath().normalize()));
      page.server.start();
      return page;
    } catch (IOException e) {
      throw new BadDataException(
          "Cannot listen on port " + port + ": " + e.getMessage() + ". Choose another port.", e);
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "sonotherm-page");
    thread.setDaemon(true);
    return thread;
  }

  /** The page's address, with its token. */
  public URI url() {
    return gate.url();
  }

  /** Waits until the user quits in the page, or this is closed. */
  public void await() throws InterruptedException {
    ended.await();
  }

  /**
   * Waits as {@link #await} does, but also returns once the page has made no request for so long.
   * Time for which the computer sleeps does not count.
   *
   * @param silence some minutes at least, since an open tab may call as rarely as once a minute
   */
  public void awaitWhileUsed(Duration silence) throws InterruptedException {
    long pause = silence.dividedBy(LOOKS).toNanos();
    while (!ended.await(pause, TimeUnit.NANOSECONDS)) {
      if (presence.look() > LOOKS) {
        return;
      }
    }
  }

  /** Stops serving, and cancels any job. */
  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
    ended.countDown();
  }
}
