package org.sonotherm.page.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;

/** The zip that the page hands out: for each run its case file, its inputs and its results. */
final class Download {
  private Download() {}

  /**
   * Streams the zip. After a failure it has no directory at its end, so it cannot pass for whole.
   *
   * @param runs by their folders in the zip, such as {@code "toluene/"}, or {@code ""} for none. A
   *     folder's name should have passed {@link Upload#checkName}
   */
  static void write(Map<String, Run> runs, OutputStream out) throws IOException {
    UnixZip.write(
        out,
        zip -> {
          for (Map.Entry<String, Run> run : runs.entrySet()) {
            run.getValue().addTo(zip, run.getKey());
          }
        });
  }
}
