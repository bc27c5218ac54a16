package org.sonotherm.page.internal;

import static org.sonotherm.page.internal.Answers.TEXT;
import static org.sonotherm.page.internal.Answers.send;
import static org.sonotherm.page.internal.Answers.stream;
import static org.sonotherm.page.internal.Answers.utf8;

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
import java.util.OptionalLong;
import java.util.concurrent.ExecutorService;
import org.sonotherm.data.BadDataException;
import org.sonotherm.eos.FluidException;
import org.sonotherm.eos.Fluids;
import org.sonotherm.io.BuiltInLiquids;
import org.sonotherm.io.InputFile;
import org.sonotherm.report.Report;
import org.sonotherm.study.outcome.Version;

/** All that the server answers. No part of a request is ever used as a path. */
public final class Routes implements HttpHandler {
  private static final String JSON = "application/json";
  private static final int MOST_FORM_BYTES = 1 << 20;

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
  private final Presence presence;
  private final Uploads uploads = new Uploads(Uploads.CAPACITY);

  /** Jobs run on the given threads. */
  public Routes(
      Gate gate,
      Optional<Path> literature,
      ExecutorService threads,
      Presence presence,
      Runnable quit) {
    this.gate = gate;
    this.literature = literature;
    this.presence = presence;
    this.quit = quit;
    this.jobs = new Jobs(threads);
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    HEADERS.forEach(exchange.getResponseHeaders()::set);
    Answers.guard(exchange, this::admit);
  }

  private void admit(HttpExchange exchange) throws IOException {
    Form query = Form.parse(exchange.getRequestURI().getRawQuery());
    gate.admit(exchange.getRequestHeaders(), query);
    presence.enter();
    try {
      route(exchange, query);
    } finally {
      presence.leave();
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
      case "POST /upload" -> upload(exchange, query.one("name"));
      case "POST /forget" -> {
        uploads.forget(query.one("id"));
        query.fields().getOrDefault("run", List.of()).forEach(jobs::forget);
        json(exchange, Map.of());
      }
      case "POST /inspect" -> inspect(exchange, uploads.get(query.one("id")));
      case "POST /systems" -> systems(exchange, form(exchange));
      case "POST /solve" -> solve(exchange, form(exchange));
      case "GET /download" -> download(exchange, query);
      case "POST /alive" -> json(exchange, Map.of());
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
    OptionalLong length = length(exchange, InputFile.MAX_BYTES);
    try {
      json(exchange, Map.of("id", uploads.add(name, length, exchange.getRequestBody())));
    } catch (Refusal refusal) {
      // A browser that is cut off while it sends shows a network error, and not our reason.
      if (length.isPresent()) {
        exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
      }
      throw refusal;
    }
  }

  private static void inspect(HttpExchange exchange, Upload upload) throws IOException {
    try {
      json(exchange, Inspection.of(upload, form(exchange)));
    } catch (OutOfMemoryError e) {
      throw Uploads.doesNotFit(upload.name());
    }
  }

  private Map<String, byte[]> inputs(Form form) {
    Map<String, byte[]> inputs = new LinkedHashMap<>();
    for (String id : form.fields().getOrDefault("file", List.of())) {
      Upload upload = uploads.get(id);
      inputs.put(upload.name(), upload.bytes());
    }
    return inputs;
  }

  private void systems(HttpExchange exchange, Form form) throws IOException {
    Map<String, ?> answer;
    try {
      answer = new Systems(form, inputs(form), literature).describe();
    } catch (BadDataException | FluidException e) {
      answer = Map.of("error", Jobs.message(e));
    }
    json(exchange, answer);
  }

  private void solve(HttpExchange exchange, Form form) throws IOException {
    Map<String, byte[]> inputs = inputs(form);
    jobs.solve(
        progress ->
            new Run(
                new Systems(form, inputs, literature).get(form.one("system")), inputs, progress),
        stream(exchange, "application/x-ndjson"));
  }

  /** The query has the runs, and if there are several then a folder's name for each. */
  private void download(HttpExchange exchange, Form query) throws IOException {
    List<String> runs = query.fields().getOrDefault("run", List.of(""));
    List<String> folders = query.fields().getOrDefault("folder", List.of());
    Map<String, Run> byFolder = new LinkedHashMap<>();
    for (int k = 0; k < runs.size(); k++) {
      byFolder.put(
          k < folders.size() ? Upload.checkName(folders.get(k)) + "/" : "", jobs.run(runs.get(k)));
    }
    if (byFolder.size() < runs.size()) {
      throw new Refusal(Refusal.MALFORMED, "Each run needs a folder of its own.");
    }
    OutputStream out = Attachment.of(exchange);
    Download.write(byFolder, out);
    out.flush();
  }

  private static Form form(HttpExchange exchange) throws IOException {
    long most = length(exchange, MOST_FORM_BYTES).orElse(MOST_FORM_BYTES + 1);
    byte[] body = exchange.getRequestBody().readNBytes((int) most);
    if (body.length > MOST_FORM_BYTES) {
      throw Refusal.largerThan(MOST_FORM_BYTES);
    }
    return Form.parse(new String(body, StandardCharsets.UTF_8));
  }

  /** The length of the request's body, if it is declared. One over the limit is refused. */
  private static OptionalLong length(HttpExchange exchange, int most) {
    String declared = exchange.getRequestHeaders().getFirst("Content-Length");
    if (declared == null) {
      return OptionalLong.empty();
    }
    long length = Long.parseLong(declared);
    if (length > most) {
      throw Refusal.largerThan(most);
    }
    return OptionalLong.of(length);
  }

  private static void json(HttpExchange exchange, Map<String, ?> object) throws IOException {
    send(exchange, 200, JSON, Json.line(object));
  }

  private static void text(HttpExchange exchange, String type, String text) throws IOException {
    send(exchange, 200, "text/" + type + "; charset=utf-8", utf8(text));
  }
}
