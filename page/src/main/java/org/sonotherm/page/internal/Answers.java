package org.sonotherm.page.internal;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Sends answers, so that a failure never looks like a success. */
final class Answers {
  static final String TEXT = "text/plain; charset=utf-8";

  private Answers() {}

  /**
   * Lets a handler answer. If it fails before its status is sent, the answer is the error in words.
   * If it fails later, the connection is broken off, which the browser reports as an error.
   */
  static void guard(HttpExchange exchange, HttpHandler handler) throws IOException {
    try {
      handler.handle(exchange);
    } catch (RuntimeException | Error e) {
      if (hasBegun(exchange)) {
        // Closing the exchange would mark the answer as complete. On this exception, the server
        // drops the connection without that mark.
        throw new IOException("The answer was broken off.", e);
      }
      exchange.getResponseHeaders().set("Connection", "close");
      if (e instanceof Refusal refusal) {
        send(exchange, refusal.status(), TEXT, utf8(String.valueOf(refusal.getMessage())));
      } else {
        send(exchange, 500, TEXT, utf8(Jobs.message(e)));
      }
    }
    exchange.close();
  }

  /** Whether the status has been sent. */
  static boolean hasBegun(HttpExchange exchange) {
    return exchange.getResponseCode() != -1;
  }

  static void send(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
    exchange.getResponseHeaders().set("Content-Type", type);
    exchange.sendResponseHeaders(status, body.length);
    exchange.getResponseBody().write(body);
    exchange.getResponseBody().flush();
  }

  /** Begins an answer whose length is not known yet. */
  static OutputStream stream(HttpExchange exchange, String type) throws IOException {
    exchange.getResponseHeaders().set("Content-Type", type);
    exchange.sendResponseHeaders(200, 0);
    return exchange.getResponseBody();
  }

  static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
