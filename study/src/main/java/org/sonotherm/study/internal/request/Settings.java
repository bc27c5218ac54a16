package org.sonotherm.study.internal.request;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonotherm.data.BadDataException;
import org.sonotherm.data.Finding;
import org.sonotherm.io.InputFile;
import org.sonotherm.io.ReadOptions;
import org.sonotherm.study.option.OptionValue;

/**
 * The settings that the user gave, not yet interpreted.
 *
 * @param given by the key's name
 * @param perFile the keys that say how one file is read, by that file's name and then the key's
 * @param storage where their files are
 * @param source where they were written
 */
public record Settings(
    Map<String, Setting> given,
    Map<String, Map<String, Setting>> perFile,
    Storage storage,
    Source source) {

  private static final Path HERE = Path.of("");

  /**
   * Where settings were written.
   *
   * @param caseFile if in a file on the disk
   * @param findings on reading that file
   * @param options whether on a command line alone
   */
  record Source(Optional<InputFile> caseFile, List<Finding> findings, boolean options) {
    static final Source NONE = new Source(Optional.empty(), List.of(), false);
  }

  /** No setting. */
  public static Settings empty(Storage storage) {
    return new Settings(Map.of(), Map.of(), storage, Source.NONE);
  }

  /** These settings with another value for a key, or without the key if there is no value. */
  public Settings with(String key, List<String> values, boolean option) {
    Setting setting = new Setting(values, option ? "--" + key : key, HERE);
    if (Key.kindOf(key).isEmpty()) {
      throw setting.error("this key is unknown. " + Spelling.advice(key));
    }
    boolean options = source.options || (option && source.caseFile.isEmpty());
    return new Settings(
        replaced(given, key, setting),
        perFile,
        storage,
        new Source(source.caseFile, source.findings, options));
  }

  /** These settings with one more file's name for a key. */
  public Settings adding(Key key, String name) {
    Stream<String> old =
        get(key).stream().flatMap(it -> it.values().stream().map(one -> it.path(one).toString()));
    return with(key.text(), Stream.concat(old, Stream.of(name)).distinct().toList(), false);
  }

  /** These settings with another value for a key that says how one file is read. */
  public Settings withReading(String file, String key, List<String> values) {
    return withReading(file, key, new Setting(values, file + ": " + key, HERE));
  }

  Settings withReading(String file, String key, Setting setting) {
    if (!ReadOptions.KEYS.contains(key)) {
      throw setting.error(
          "this key does not say how a file is read. Those that do are "
              + String.join(", ", ReadOptions.KEYS)
              + ".");
    }
    Map<String, Map<String, Setting>> all = new LinkedHashMap<>(perFile);
    all.put(file, replaced(perFile.getOrDefault(file, Map.of()), key, setting));
    return new Settings(given, all, storage, source);
  }

  /** These settings without the keys for reading those files and parts that no other key names. */
  public Settings withoutUnusedReadings() {
    List<InputFile> named =
        Stream.of(Key.SOUND, Key.START, Key.COMPARE, Key.AT)
            .flatMap(key -> files(key).stream())
            .toList();
    Map<String, Map<String, Setting>> used = new LinkedHashMap<>(perFile);
    used.entrySet()
        .removeIf(
            file ->
                file.getValue().values().stream()
                    .noneMatch(
                        key ->
                            named.stream()
                                .anyMatch(
                                    it ->
                                        ReadingRules.covers(
                                            storage.file(key, file.getKey()), it))));
    return new Settings(given, used, storage, source);
  }

  /** These settings on other files. */
  public Settings on(Storage other) {
    return new Settings(given, perFile, other, source);
  }

  private static Map<String, Setting> replaced(
      Map<String, Setting> settings, String key, Setting setting) {
    Key.Kind kind = Key.kindOf(key).orElseThrow();
    if (setting.values().size() > 1 && !kind.takesSeveral()) {
      throw setting.error("this takes one value.");
    }
    Map<String, Setting> next = new LinkedHashMap<>(settings);
    if (setting.values().isEmpty()) {
      next.remove(key);
    } else {
      next.put(key, setting);
    }
    return next;
  }

  Optional<Setting> get(Key key) {
    return Optional.ofNullable(given.get(key.text()));
  }

  Optional<OptionValue> value(Key key) {
    return get(key).map(Setting::value);
  }

  boolean has(Key key) {
    return given.containsKey(key.text());
  }

  boolean isOn(Key key) {
    return value(key).map(it -> it.choice(List.of("false", "true")) == 1).orElse(false);
  }

  List<InputFile> files(Key key) {
    return get(key).stream()
        .flatMap(setting -> setting.values().stream().map(name -> storage.file(setting, name)))
        .toList();
  }

  Optional<FluidName> fluid(Key key) {
    return get(key).map(setting -> new FluidName(setting, storage));
  }

  /** A key that must be there because another is. */
  Setting neededBy(Key other, Key key) {
    return get(key)
        .orElseThrow(() -> get(other).orElseThrow().error("this needs " + name(key) + " too."));
  }

  void refuseBoth(Key one, Key other) {
    if (has(one) && has(other)) {
      throw get(other).orElseThrow().error("this cannot go with " + name(one) + ". Give only one.");
    }
  }

  /** A key as the user would write it. */
  String name(Key key) {
    return name(key.text());
  }

  /** The same of any key. */
  public String name(String key) {
    return source.options ? "--" + key : "'" + key + "'";
  }

  BadDataException error(String cause) {
    return new BadDataException(source.caseFile.map(file -> file + ": ").orElse("") + cause);
  }

  /** For the record of a run. */
  Map<String, String> asText() {
    Map<String, String> texts = new LinkedHashMap<>();
    for (String key : Key.names()) {
      Setting setting = given.get(key);
      if (setting != null) {
        texts.put(key, String.join(", ", setting.values()));
      }
    }
    perFile.forEach(
        (file, keys) ->
            keys.forEach(
                (key, it) -> texts.put(file + ": " + key, String.join(", ", it.values()))));
    return Collections.unmodifiableMap(texts);
  }
}
