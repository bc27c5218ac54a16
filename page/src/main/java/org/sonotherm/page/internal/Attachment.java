package org.sonotherm.page.internal;

import com.sun.net.httpserver.HttpExchange;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/**
 * An answer that is a zip to save. Its status is sent only with its first bytes, and those are held
 * back, so that an early failure can still be answered in words. See {@link Answers} for a late
 * one.
 */
final class Attachment extends OutputStream {
  /** More than the whole of a usual download. */
  private static final int HELD_BACK_BYTES = 4 << 20;

  private final HttpExchange exchange;

  private Attachment(HttpExchange exchange) {
    this.exchange = exchange;
  }

  /** Flush it when the zip is complete, and not before. */
  static OutputStream of(HttpExchange exchange) {
    return new BufferedOutputStream(new Attachment(exchange), HELD_BACK_BYTES);
  }

  @Override
  public void write(int one) throws IOException {
    write(new byte[] {(byte) one}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (!Answers.hasBegun(exchange)) {
      exchange
          .getResponseHeaders()
          .set("Content-Disposition", "attachment; filename=\"sonotherm-results.zip\"");
      Answers.stream(exchange, "application/zip");
    }
    exchange.getResponseBody().write(bytes, offset, length);
  }
}
