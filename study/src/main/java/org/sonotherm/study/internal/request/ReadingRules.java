package org.sonotherm.study.internal.request;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.sonotherm.data.BadDataException;
import org.sonotherm.io.InputFile;
import org.sonotherm.io.ReadOptions;

/** How each file is read: by the keys for all files, and then by those for that file. */
public final class ReadingRules {
  private record Rule(InputFile file, Map<String, Setting> keys) {
    boolean appliesTo(InputFile other) {
      return covers(file, other);
    }
  }

  private final ReadOptions common;
  private final List<Rule> rules = new ArrayList<>();

  /** Refuses wrong values, and keys for a file that is none of these. */
  ReadingRules(Settings settings, List<InputFile> tables) {
    this(settings, rule -> tables.stream().anyMatch(rule::appliesTo));
  }

  /** The rules while it is not yet known which files and parts are read. */
  public static ReadingRules ofAnyFile(Settings settings) {
    return new ReadingRules(settings, rule -> true);
  }

  private ReadingRules(Settings settings, Predicate<Rule> isUsed) {
    common = with(ReadOptions.NONE, settings.given());
    settings.perFile().forEach((name, keys) -> add(name, keys, settings.storage(), isUsed));
  }

  private void add(
      String name, Map<String, Setting> keys, Storage storage, Predicate<Rule> isUsed) {
    for (Map.Entry<String, Setting> key : keys.entrySet()) {
      Rule rule =
          new Rule(storage.file(key.getValue(), name), Map.of(key.getKey(), key.getValue()));
      if (!isUsed.test(rule)) {
        throw key.getValue().error("no other key names " + name + ". Write its name as they do.");
      }
      rules.add(rule);
      // A wrong value shows now, before any file is read.
      of(rule.file);
    }
  }

  /** Whether what is said of a file, or of one of its parts, holds for another. */
  static boolean covers(InputFile file, InputFile other) {
    return Sources.identity(file).equals(Sources.identity(other))
        && (file.part().isEmpty() || file.part().equals(other.part()));
  }

  /** What holds for all files. */
  public ReadOptions common() {
    return common;
  }

  /** What holds for one file. */
  public ReadOptions of(InputFile file) {
    ReadOptions options = common;
    for (Rule rule : rules) {
      options = rule.appliesTo(file) ? with(options, rule.keys) : options;
    }
    return options;
  }

  /** These options and those of the keys that say how files are read. */
  static ReadOptions with(ReadOptions options, Map<String, Setting> keys) {
    ReadOptions more = options;
    for (String key : ReadOptions.KEYS) {
      Setting setting = keys.get(key);
      if (setting != null) {
        try {
          for (String value : setting.values()) {
            more = more.with(key, value);
          }
        } catch (BadDataException e) {
          throw setting.error(String.valueOf(e.getMessage()));
        }
      }
    }
    return more;
  }
}
