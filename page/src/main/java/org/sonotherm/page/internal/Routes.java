package org.sonotherm.page.internal;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import org.sonotherm.eos.Fluids;
import org.sonotherm.io.BuiltInLiquids;
import org.sonotherm.io.InputFile;
import org.sonotherm.report.Report;
import org.sonotherm.study.outcome.Version;

/** All that the server answers. No part of a request is ever used as a path. */
public final class Routes implements HttpHandler {
  private static final String TEXT = "text/plain; charset=utf-8";
  private static final String JSON = "application/json";
  private static final int MOST_FORM_BYTES = 1 << 20;
  private static final long MOST_UPLOADED_BYTES = 4L * InputFile.MAX_BYTES;

  private static final Map<String, String> HEADERS =
      Map.of(
          "Content-Security-Policy",
          "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self';"
              + " img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
          "X-Content-Type-Options",
          "nosniff",
          "Referrer-Policy",
          "same-origin",
          "Cache-Control",
          "no-store");

  private final Gate gate;
  private final Optional<Path> literature;
  private final Runnable quit;
  private final Jobs jobs;
  private final Store<Upload> uploads = new Store<>(it -> it.bytes().length, MOST_UPLOADED_BYTES);

  /** Jobs run on the given threads. */
  public Routes(Gate gate, Optional<Path> literature, ExecutorService threads, Runnable quit) {
    this.gate = gate;
    this.literature = literature;
    this.quit = quit;
    this.jobs = new Jobs(threads);
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      HEADERS.forEach(exchange.getResponseHeaders()::set);
      try {
        Form query = Form.parse(exchange.getRequestURI().getRawQuery());
        gate.admit(exchange.getRequestHeaders(), query);
        route(exchange, query);
      } catch (Refusal refusal) {
        exchange.getResponseHeaders().set("Connection", "close");
        send(exchange, refusal.status(), TEXT, utf8(String.valueOf(refusal.getMessage())));
      } catch (RuntimeException | OutOfMemoryError e) {
        send(exchange, 500, TEXT, utf8(Jobs.message(e)));
      }
    }
  }

  private void route(HttpExchange exchange, Form query) throws IOException {
    switch (exchange.getRequestMethod() + " " + exchange.getRequestURI().getRawPath()) {
      case "GET /" ->
          text(exchange, "html", Resources.text("index.html").replace("{token}", gate.token()));
      case "GET /page.css" ->
          text(exchange, "css", Report.styleSheet() + Resources.text("page.css"));
      case "GET /page.js" -> text(exchange, "javascript", Resources.script());
      case "GET /setup" -> {
        json(exchange, setup());
        jobs.warmUp();
      }
      case "GET /examples" -> send(exchange, 200, JSON, utf8(Resources.text("examples.json")));
      case "GET /example" -> send(exchange, 200, TEXT, Resources.example(query.one("file")));
      case "POST /upload" -> upload(exchange, Upload.checkName(query.one("name")));
      case "POST /inspect" ->
          json(exchange, Inspection.of(uploaded(query.one("id")), form(exchange)));
      case "POST /solve" -> solve(exchange, form(exchange));
      case "GET /download" -> download(exchange, jobs.run(query.one("run")));
      case "POST /quit" -> {
        json(exchange, Map.of());
        exchange.close();
        quit.run();
      }
      default -> throw new Refusal(Refusal.NOT_FOUND, "There is no such page.");
    }
  }

  private Map<String, ?> setup() {
    return Map.of(
        "version",
        Version.number(),
        "fluids",
        Fluids.ids(),
        "liquids",
        BuiltInLiquids.all().stream()
            .flatMap(liquid -> liquid.compound().names().stream())
            .distinct()
            .toList(),
        "literature",
        literature.map(Path::toString).orElse(""),
        "mostBytes",
        InputFile.MAX_BYTES);
  }

  private void upload(HttpExchange exchange, String name) throws IOException {
    String id = uploads.add(new Upload(name, body(exchange, InputFile.MAX_BYTES)));
    json(exchange, Map.of("id", id));
  }

  private Upload uploaded(String id) {
    return uploads.get(id, "A file is no longer kept. Remove the files, and drop them in again.");
  }

  private void solve(HttpExchange exchange, Form form) throws IOException {
    Map<String, byte[]> inputs = new LinkedHashMap<>();
    for (String id : form.fields().getOrDefault("file", List.of())) {
      Upload upload = uploaded(id);
      inputs.put(upload.name(), upload.bytes());
    }
    jobs.solve(
        progress -> new Run(Run.request(form, inputs, literature), inputs, progress),
        stream(exchange, "application/x-ndjson"));
  }

  private static void download(HttpExchange exchange, Run run) throws IOException {
    exchange
        .getResponseHeaders()
        .set("Content-Disposition", "attachment; filename=\"sonotherm-results.zip\"");
    run.download(stream(exchange, "application/zip"));
  }

  private static Form form(HttpExchange exchange) throws IOException {
    return Form.parse(new String(body(exchange, MOST_FORM_BYTES), StandardCharsets.UTF_8));
  }

  private static byte[] body(HttpExchange exchange, int most) throws IOException {
    String declared = exchange.getRequestHeaders().getFirst("Content-Length");
    if (declared == null || Long.parseLong(declared) <= most) {
      byte[] body = exchange.getRequestBody().readNBytes(most + 1);
      if (body.length <= most) {
        return body;
      }
    }
    throw new Refusal(Refusal.TOO_LARGE, "This is larger than the limit of " + most + " bytes.");
  }

  private static void json(HttpExchange exchange, Map<String, ?> object) throws IOException {
    send(exchange, 200, JSON, Json.line(object));
  }

  private static void text(HttpExchange exchange, String type, String text) throws IOException {
    send(exchange, 200, "text/" + type + "; charset=utf-8", utf8(text));
  }

  private static void send(HttpExchange exchange, int status, String type, byte[] body)
      throws IOException {
    exchange.getResponseHeaders().set("Content-Type", type);
    exchange.sendResponseHeaders(status, body.length);
    exchange.getResponseBody().write(body);
    exchange.getResponseBody().flush();
  }

  private static OutputStream stream(HttpExchange exchange, String type) throws IOException {
    exchange.getResponseHeaders().set("Content-Type", type);
    exchange.sendResponseHeaders(200, 0);
    return exchange.getResponseBody();
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
