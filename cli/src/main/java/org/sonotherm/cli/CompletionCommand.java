package org.sonotherm.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints the script that completes commands and options in a shell. */
@Command(
    name = CompletionCommand.NAME,
    description = {
      "Print a script that makes the Tab key complete commands and options.",
      "It is for bash and zsh. To keep it, put the example's line in ~/.bashrc or ~/.zshrc."
    },
    footer = {"", "Example:", "  source <(sonotherm completion)"})
final class CompletionCommand implements Runnable {
  static final String NAME = "completion";

  @Spec private CommandSpec spec;

  @Override
  public void run() {
    CommandSpec root = spec.root();
    spec.commandLine().getOut().print(AutoComplete.bash(root.name(), root.commandLine()));
  }
}
