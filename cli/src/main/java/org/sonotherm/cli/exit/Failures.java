package org.sonotherm.cli.exit;

import java.io.PrintWriter;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sonotherm.data.BadDataException;
import org.sonotherm.eos.ConvergenceException;
import org.sonotherm.eos.FluidException;
import org.sonotherm.liquid.NoSolutionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what went wrong into a message and an exit status. */
public final class Failures {
  private static final int FAULT = 1;
  public static final int BAD_INPUT = 2;
  public static final int NO_SOLUTION = 3;

  private Failures() {}

  /** Explains a wrong command line, and returns the status. */
  public static int usage(ParameterException error, PrintWriter err) {
    String message =
        error.getCause() instanceof BadDataException cause
            ? cause.getMessage()
            : error.getMessage();
    // After an option that takes several files, picocli reports an unknown one as a missing file.
    Matcher unknown =
        Pattern.compile("Unknown option: '([^']*)'; Expected").matcher(String.valueOf(message));
    if (unknown.lookingAt()) {
      return usage(
          new UnmatchedArgumentException(error.getCommandLine(), List.of(unknown.group(1))), err);
    }
    err.println("Error: " + message);
    LocaleHint.print(String.valueOf(message), err);
    UnmatchedArgumentException.printSuggestions(error, err);
    err.println("See '" + error.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  /** Explains an error, and returns its status. */
  public static int report(Throwable error, boolean debug, PrintWriter err) {
    int status = status(error);
    if (error instanceof OutOfMemoryError) {
      err.println(
          "Error: Java ran out of memory. Ask for fewer points, or give it more, as with"
              + " JAVA_TOOL_OPTIONS=-Xmx4g.");
    } else if (status == FAULT) {
      err.println("Error: a fault in Sonotherm itself: " + error);
      err.println("Please report it, with your input and what --debug prints.");
    } else {
      err.println("Error: " + error.getMessage());
    }
    LocaleHint.print(String.valueOf(error.getMessage()), err);
    if (debug) {
      error.printStackTrace(err);
    }
    return status;
  }

  /** What went wrong with one of several jobs, for a list of them. */
  public static String reason(RuntimeException error) {
    return status(error) == FAULT
        ? "A fault in Sonotherm itself: " + error + ". Please report it, with your input."
        : String.valueOf(error.getMessage());
  }

  private static int status(Throwable error) {
    if (error instanceof NoSolutionException || error instanceof ConvergenceException) {
      return NO_SOLUTION;
    }
    boolean input =
        error instanceof BadDataException
            || error instanceof FluidException
            || error instanceof OutOfMemoryError;
    return input ? BAD_INPUT : FAULT;
  }
}
