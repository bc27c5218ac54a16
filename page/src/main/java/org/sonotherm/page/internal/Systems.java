package org.sonotherm.page.internal;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.Quantity;
import org.sonotherm.io.model.Role;
import org.sonotherm.report.SystemIndex;
import org.sonotherm.study.Discovery;
import org.sonotherm.study.FoundSystem;
import org.sonotherm.study.Request;

/**
 * The systems in the files of a form. Its fields are {@code set:KEY} for each key of a case file,
 * {@code read:FILE:KEY} for how one file or sheet is read, {@code own:SYSTEM:KEY} for the keys of
 * one system, and {@code literature}.
 */
final class Systems {
  private final Map<String, FoundSystem> byId = new LinkedHashMap<>();
  private final Map<String, String> unused;

  Systems(Form form, Map<String, byte[]> inputs, Optional<Path> literature) {
    Request request = Request.inMemory(inputs);
    for (Map.Entry<String, List<String>> field : form.under("set:").fields().entrySet()) {
      request = request.with(field.getKey(), field.getValue().toArray(String[]::new));
    }
    for (Map.Entry<String, List<String>> field : form.under("read:").fields().entrySet()) {
      String[] fileAndKey = field.getKey().split(":", 2);
      request =
          request.withReading(
              fileAndKey[0],
              fileAndKey[fileAndKey.length - 1],
              field.getValue().toArray(String[]::new));
    }
    Discovery found =
        (literature.isPresent() && !form.one("literature").isEmpty()
                ? request.literature(literature.get())
                : request)
            .discover();
    unused = found.unused();
    for (FoundSystem system : found.systems()) {
      // A system keeps its id when it is given a name.
      String id = system.sound().get(0);
      while (byId.containsKey(id)) {
        id += "+";
      }
      FoundSystem own = system;
      for (Map.Entry<String, List<String>> field :
          form.under("own:" + id + ":").fields().entrySet()) {
        own = own.with(field.getKey(), field.getValue().toArray(String[]::new));
      }
      byId.put(id, own);
    }
  }

  /** The one with this id, or else the only one. */
  FoundSystem get(String id) {
    FoundSystem system =
        id.isEmpty() && byId.size() == 1 ? byId.values().iterator().next() : byId.get(id);
    if (system == null) {
      throw new BadDataException(
          byId.isEmpty()
              ? "The files have no speeds of sound. " + String.join(" ", unused.values())
              : "Choose one of the systems that the files hold.");
    }
    return system;
  }

  /** What the page shows of them before they are solved. */
  Map<String, ?> describe() {
    Iterator<String> folders = SystemIndex.folders(List.copyOf(byId.values())).iterator();
    return Map.of(
        "systems",
        byId.entrySet().stream()
            .map(it -> describe(it.getKey(), it.getValue(), folders.next()))
            .toList(),
        "unused",
        unused);
  }

  private static Map<String, ?> describe(String id, FoundSystem system, String folder) {
    List<String> lacks = system.lacks();
    Map<String, List<List<Double>>> places = new LinkedHashMap<>();
    for (Quantity quantity : Role.SOUND_AND_START.quantities()) {
      places.put(
          quantity.symbol(),
          system.rows(quantity).stream()
              .map(row -> List.of(row.amount(), row.temperature(), row.pressure() / 1e6))
              .distinct()
              .toList());
    }
    return Map.of(
        "id",
        id,
        "name",
        system.name(),
        "kind",
        system.kind().name().toLowerCase(Locale.ROOT),
        "folder",
        folder,
        "places",
        places,
        "lacks",
        lacks,
        "assumptions",
        system.assumptions(),
        "offers",
        lacks.isEmpty()
            ? List.of()
            : system.offers().stream()
                .map(it -> List.of(it.key(), String.join(" + ", it.values()), it.words()))
                .toList());
  }
}
