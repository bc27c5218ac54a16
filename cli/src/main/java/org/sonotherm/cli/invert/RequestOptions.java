package org.sonotherm.cli.invert;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sonotherm.cli.option.KeyOption;
import org.sonotherm.io.ReadOptions;
import org.sonotherm.study.Request;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The keys of a request as the options of a command. */
final class RequestOptions {
  private static final List<KeyOption> ALL =
      List.of(
          new KeyOption("sound", "FILE...", "Speeds of sound. FILE#N picks a data set or a sheet."),
          new KeyOption("start", "FILE...", "Densities and heat capacities to start from."),
          new KeyOption(
              "literature",
              "DIR",
              "Find start values, and data to compare with, in a folder of ThermoML files."),
          new KeyOption(
              "compound",
              "NAME",
              "The liquid's name, CAS number or InChIKey, for --literature and the built-in liquids."),
          new KeyOption(
              "components",
              "NAME...",
              "The two components, first that of x1. Built-in liquids bring their molar masses and heat capacities."),
          new KeyOption(
              "solute",
              "NAME",
              "The solute's name or formula. A common one brings its molar mass."),
          new KeyOption("solute-molar-mass", "G/MOL", "The solute's molar mass in g/mol."),
          new KeyOption(
              "solvent",
              "FLUID",
              "The solvent. Its equation gives the values that the files lack."),
          new KeyOption(
              "electrolyte",
              "",
              "The solute forms ions: its apparent properties have a term in the root of m."),
          new KeyOption(
              "no-built-in-cp",
              "",
              "Neither use the built-in heat capacities nor check against them."),
          new KeyOption(
              "molar-masses",
              "M1,M2",
              "The two components' molar masses in g/mol, where the files do not give them."),
          new KeyOption(
              "start-from",
              "FLUID",
              "Take from a reference equation the start values that no file gives."),
          new KeyOption(
              "start-pressure",
              "MPA",
              "The isobar on which --start-from takes them. Default: chosen."),
          new KeyOption(
              "fluid", "FLUID", "The liquid, for its vapour pressure and molar mass only."),
          new KeyOption(
              "leave-out",
              "FILE:LINE...",
              "Rows not to use. FILE:LINE:cp names one value of a row."),
          new KeyOption(
              "method", "METHOD", "auto (the default: run both and choose), march or fit."),
          new KeyOption(
              "route", "ROUTE", "A march's route: auto, isotherms, inclined or saturation."),
          new KeyOption(
              "scheme",
              "SCHEME",
              "A march's derivatives in T: default, or published (the paper's)."),
          new KeyOption(
              "rational-pressures",
              "FROM,TO",
              "Where the published scheme uses rational functions, in MPa. Default: everywhere."),
          new KeyOption(
              "integrator", "NAME", "A march's integrator: auto, adams-moulton or verner."),
          new KeyOption(
              "exact",
              "",
              "The values are exact and lie on the route's grid: interpolate them, do not smooth."),
          new KeyOption("keep-outliers", "", "Use gross outliers too."),
          new KeyOption(
              "u-w",
              "U",
              "Total standard uncertainty of the sound speeds: 0.3 (m/s), 0.02%% or 0.1+0.01%%."),
          new KeyOption("u-rho", "U", "The same for the densities, in kg/m3 or %%."),
          new KeyOption("u-cp", "U", "The same for the heat capacities, in J/(kg K) or %%."),
          new KeyOption("u-T", "U", "The same for the temperatures, in K or %%."),
          new KeyOption("u-p", "U", "The same for the pressures, in MPa or %%."),
          new KeyOption(
              "u-x",
              "U",
              "Standard uncertainty of the mole fractions or molalities, such as 0.0002."),
          new KeyOption(
              "drift",
              "FACTOR|off",
              "Scale the assumed drift of systematic errors with T and p. Default: 1."),
          new KeyOption("monte-carlo", "N", "Take the uncertainties from N Monte Carlo trials."),
          new KeyOption("seed", "N", "The seed of those trials. Default: 1."),
          new KeyOption(
              "at",
              "FILE",
              "Give results at this table's T and p. Default: at the sound-speed points."),
          new KeyOption(
              "compositions", "X1", "Give results at these mole fractions, such as 0:1:0.1."),
          new KeyOption(
              "molalities", "MOL/KG", "Give results at these molalities, such as 0:1:0.1."),
          new KeyOption("temperatures", "K", "Give results on a grid, such as 280:350:10."),
          new KeyOption(
              "pressures",
              "MPA",
              "The grid's pressures, such as 0.1,10:100:10. One isobar needs none."),
          new KeyOption("datum", "T,P", "Where enthalpy and entropy are zero, in K and MPa."),
          new KeyOption("molar", "", "Add columns per mole."),
          new KeyOption(
              "reference",
              "FLUID",
              "Give the deviations from a fluid, a fluid file or a saved surface."),
          new KeyOption("compare", "FILE...", "Give the deviations from other measurements."),
          new KeyOption("title", "TEXT", "The report's heading."));

  private static final KeyOption VERBOSE =
      new KeyOption(
          "verbose",
          "",
          "Print every note, the sources, the residuals and the uncertainty budget.");

  private RequestOptions() {}

  /** A command's model, with an option for each key that passes a test. */
  static CommandSpec command(Object annotated, Predicate<String> keys) {
    CommandSpec command = CommandSpec.forAnnotatedObject(annotated);
    for (KeyOption option : ALL) {
      if (keys.test(option.key())) {
        command.addOption(option.builder().build());
      }
    }
    command.addOption(VERBOSE.builder().build());

    return command;
  }

  /** Whether the user asked for every note and table. */
  static boolean isVerbose(CommandSpec command) {
    return Boolean.TRUE.equals(command.findOption("--" + VERBOSE.key()).getValue());
  }

  /** A request with what the command line gave, the options for reading files included. */
  static Request applied(CommandSpec command, Request request) {
    Request next = request;
    for (String key :
        Stream.concat(ALL.stream().map(KeyOption::key), ReadOptions.KEYS.stream()).toList()) {
      OptionSpec option = command.commandLine().getParseResult().matchedOption("--" + key);
      if (option != null) {
        next =
            option.type() == boolean.class
                ? next.withOption(key, String.valueOf(option.<Object>getValue()))
                : next.withOption(key, option.stringValues().toArray(String[]::new));
      }
    }
    return next;
  }
}
