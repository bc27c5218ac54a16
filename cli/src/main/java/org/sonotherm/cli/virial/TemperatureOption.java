package org.sonotherm.cli.virial;

import picocli.CommandLine.Option;

/** The temperatures of a command that cannot do without them. */
final class TemperatureOption {
  @Option(
      names = {"--T", "--temperatures"},
      required = true,
      paramLabel = "LIST",
      description = Steam.TEMPERATURES)
  private String list = "";

  /** The list as it was typed. */
  String list() {
    return list;
  }
}
