package org.sonotherm.cli.invert;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParseResult;

/** Lists a command's options under headings, the common ones first. */
public final class HelpGroups {
  /** A heading, and the names of its options with spaces between them. */
  private record Group(String heading, String names) {}

  private static final List<Group> GROUPS =
      List.of(
          new Group(
              "Common options",
              "sound start literature start-from compound components solute solvent electrolyte out verbose"),
          new Group(
              "Where results are given",
              "temperatures pressures compositions molalities at molar datum title"),
          new Group("Uncertainties", "u-w u-rho u-cp u-T u-p u-x drift monte-carlo seed"),
          new Group(
              "The liquid and its data",
              "fluid molar-mass molar-masses solute-molar-mass no-built-in-cp start-pressure leave-out keep-outliers"),
          new Group("Comparisons", "reference compare"),
          new Group(
              "Reading tables",
              "unit actual-unit column constant where matrix composition composition-tolerance coverage-factor decimal-mark encoding"),
          new Group("The method", "method route scheme rational-pressures integrator exact"));

  private HelpGroups() {}

  /**
   * Arranges the help of a command that carries out requests, if that help was asked for. Doing so
   * on every run would slow the start, and picocli's own groups would change the parsing.
   */
  public static ParseResult arranged(ParseResult parsed) {
    ParseResult own = parsed.subcommand();
    if (own != null
        && own.isUsageHelpRequested()
        && own.commandSpec().findOption("--verbose") != null) {
      own.commandSpec()
          .usageMessage()
          .sectionMap()
          .put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpGroups::text);
    }
    return parsed;
  }

  private static String text(Help help) {
    List<OptionSpec> rest = new ArrayList<>(help.commandSpec().options());
    rest.removeIf(OptionSpec::hidden);
    StringBuilder text = new StringBuilder();
    for (Group group : GROUPS) {
      List<OptionSpec> own =
          Stream.of(group.names.split(" "))
              .flatMap(name -> rest.stream().filter(it -> it.longestName().equals("--" + name)))
              .toList();
      rest.removeAll(own);
      text.append(section(help, group.heading, own));
    }
    return text + section(help, "Other options", rest);
  }

  private static String section(Help help, String heading, List<OptionSpec> options) {
    return options.isEmpty()
        ? ""
        : help.createHeading("%n%s:%n", heading) + help.optionListExcludingGroups(options);
  }
}
