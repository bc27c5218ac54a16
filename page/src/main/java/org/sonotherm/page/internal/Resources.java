package org.sonotherm.page.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.sonotherm.internal.text.Resource;

/** The front end and the examples, which lie in the jar. */
final class Resources {
  private static final List<String> SCRIPTS =
      List.of("common.js", "files.js", "grid.js", "systems.js", "result.js", "main.js");

  /** The files that examples.json names. The build copies them from cases/. */
  private static final List<String> EXAMPLES =
      List.of(
          "laboratory/sound.csv",
          "laboratory/start.csv",
          "mixture/sound.csv",
          "mixture/start.csv",
          "solution/measured.csv");

  private Resources() {}

  static String text(String name) {
    return Resource.text(Resources.class, name);
  }

  /** All scripts as one, since each request needs the token. */
  static String script() {
    return SCRIPTS.stream().map(Resources::text).collect(Collectors.joining("\n"));
  }

  static byte[] example(String name) {
    return EXAMPLES.stream()
        .filter(name::equals)
        .findAny()
        .map(known -> Resource.bytes(Resources.class, "cases/" + known))
        .orElseThrow(() -> new Refusal(Refusal.NOT_FOUND, "There is no such example."));
  }
}
