package org.sonotherm.cli.page;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sonotherm.cli.progress.Terminal;
import org.sonotherm.page.PageServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Serves the local web page until the user quits or, with no terminal, has left it. */
@Command(
    name = "page",
    sortOptions = false,
    description = {
      "Open a page in the browser: drop in files, solve, and download the results.",
      "It is served to this computer only. Its address is the first line of standard output."
    },
    footer = {"", "Example:", "  sonotherm page"})
public final class PageCommand implements Callable<Integer> {
  /**
   * With no terminal, nobody would see that the server still runs, so it ends after this silence.
   * It is long, since a browser may freeze a tab in the background, whose results would then be
   * lost.
   */
  private static final Duration SILENCE = Duration.ofMinutes(30);

  @Spec private CommandSpec spec;

  @Option(names = "--port", paramLabel = "N", description = "Default: any port that is free.")
  private int port;

  @Option(names = "--no-browser", description = "Only print the address.")
  private boolean noBrowser;

  @Option(
      names = "--literature",
      paramLabel = "DIR",
      description = "A folder of ThermoML files that the page may search.")
  private @Nullable Path literature;

  @Override
  public Integer call() throws InterruptedException {
    // Otherwise the system listens on an IPv6 form of the address, and holds back short answers.
    System.setProperty("java.net.preferIPv4Stack", "true");
    System.setProperty("sun.net.httpserver.nodelay", "true");
    PrintWriter err = spec.commandLine().getErr();
    try (PageServer server = PageServer.start(port, Optional.ofNullable(literature))) {
      spec.commandLine().getOut().println(server.url());
      spec.commandLine().getOut().flush();
      err.println(
          "If no browser opens, open this address. To stop, press Ctrl-C or Quit in the page.");
      err.flush();
      if (!noBrowser) {
        open(server.url(), err);
      }
      if (Terminal.isPresent()) {
        server.await();
      } else {
        server.awaitWhileUsed(SILENCE);
      }
    }
    return 0;
  }

  /** By the system's own opener, since Java's would bring its whole desktop module along. */
  private static void open(URI url, PrintWriter err) {
    String system = System.getProperty("os.name");
    List<String> command =
        system.startsWith("Windows")
            ? List.of("rundll32", "url.dll,FileProtocolHandler", url.toString())
            : List.of(system.startsWith("Mac") ? "open" : "xdg-open", url.toString());
    try {
      new ProcessBuilder(command)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      err.println("No browser could be started: " + e.getMessage());
      err.flush();
    }
  }
}
