package org.anaclast.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.anaclast.optics.BadInputException;
import org.anaclast.project.DesignArguments;
import org.anaclast.project.Failures;
import org.anaclast.project.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Finds the command, parses its arguments, and turns whatever goes wrong into an exit code. */
final class Anaclast {
  private static final int HELP_WIDTH = 100;

  private final Terminal terminal;
  private final List<Subcommand> commands = newCommands();

  Anaclast(Terminal terminal) {
    this.terminal = terminal;
  }

  private static List<Subcommand> newCommands() {
    return List.of(
        new DesignCommand(),
        new AddCommand(),
        new SetCommand(),
        new ListCommand(),
        new ShowCommand(),
        new RenameCommand(),
        new RemoveCommand(),
        new RunCommand(),
        new SweepCommand(),
        new CompareCommand(),
        new TraceCommand(),
        new ExportCommand(),
        new PaperTablesCommand());
  }

  /** The parser of each command. */
  static List<CommandLine> parsers() {
    return newCommands().stream().map(Anaclast::parserOf).toList();
  }

  int execute(List<String> arguments) {
    ExitCode code = attempt(arguments);
    if (!terminal.flush() && code == ExitCode.DONE) {
      code = fail(ExitCode.FAULT, "The results could not be written to standard output.");
    }
    return code.number();
  }

  private ExitCode attempt(List<String> arguments) {
    try {
      return dispatch(arguments);
    } catch (BadInputException refusal) {
      return fail(ExitCode.BAD_INPUT, Terminal.describe(refusal));
    } catch (ParameterException refusal) {
      return fail(ExitCode.BAD_INPUT, ParseErrors.describe(refusal));
    } catch (InvalidPathException refusal) {
      return fail(
          ExitCode.BAD_INPUT, refusal.getInput() + " cannot be a file's name here. Rename it.");
    } catch (CancellationException stopped) {
      return fail(ExitCode.INTERRUPTED, "Stopped. No file was left half written.");
    } catch (IOException | UncheckedIOException | OutOfMemoryError failure) {
      return fail(ExitCode.FAULT, Failures.describe(failure));
    } catch (RuntimeException fault) {
      fail(ExitCode.FAULT, Failures.describe(fault));
      terminal.tell(fault);
      return ExitCode.FAULT;
    }
  }

  private ExitCode fail(ExitCode code, String message) {
    terminal.error(message);
    return code;
  }

  private ExitCode dispatch(List<String> arguments) throws IOException {
    String first = arguments.isEmpty() ? "help" : arguments.get(0);
    if (List.of("--version", "-V", "version").contains(first)) {
      terminal.println("Anaclast " + Version.current());
      return ExitCode.DONE;
    }
    if (List.of("--help", "-h", "help").contains(first)) {
      CommandLine topic = arguments.size() > 1 ? parserOf(command(arguments.get(1))) : overview();
      return help(topic);
    }
    Subcommand command = command(first);
    CommandLine parser = parserOf(command);
    List<String> words =
        DesignArguments.expand(
            arguments.subList(1, arguments.size()), word -> takesValue(parser, word));
    if (parser.parseArgs(words.toArray(String[]::new)).isUsageHelpRequested()) {
      return help(parser);
    }
    return command.run(terminal);
  }

  private ExitCode help(CommandLine topic) {
    terminal.print(topic.setSeparator(" ").getUsageMessage(CommandLine.Help.Ansi.OFF));
    return ExitCode.DONE;
  }

  private static boolean takesValue(CommandLine parser, String word) {
    return Optional.ofNullable(parser.getCommandSpec().optionsMap().get(word))
        .filter(option -> option.arity().min() > 0)
        .isPresent();
  }

  private static String nameOf(Subcommand command) {
    return command.getClass().getAnnotation(Command.class).name();
  }

  private Subcommand command(String name) {
    return commands.stream()
        .filter(command -> nameOf(command).equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                BadInputException.of(
                    null,
                    "\"%s\" is not a command. Begin with one of %s; see anaclast --help.",
                    name,
                    String.join(", ", commands.stream().map(Anaclast::nameOf).toList())));
  }

  private static CommandLine parserOf(Subcommand command) {
    CommandLine parser = new CommandLine(command);
    CommandSpec spec = parser.getCommandSpec();
    spec.name("anaclast " + spec.name());
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    spec.usageMessage().width(HELP_WIDTH).longOptionsMaxWidth(30).sortOptions(false);
    spec.usageMessage()
        .abbreviateSynopsis(true)
        .descriptionHeading("%n")
        .parameterListHeading("%n");
    command.addOptions(new OptionSections(parser));
    return parser
        .registerConverter(Path.class, DesignArguments::path)
        .setExpandAtFiles(false)
        .setInterpolateVariables(false)
        .setOverwrittenOptionsAllowed(true)
        .setCaseInsensitiveEnumValuesAllowed(true);
  }

  private CommandLine overview() {
    CommandSpec spec = CommandSpec.create().name("anaclast");
    spec.usageMessage()
        .width(HELP_WIDTH)
        .customSynopsis(
            "anaclast [PROJECT]            open the workbench", "       anaclast COMMAND [OPTIONS]")
        .description(
            "%nComputes the freeform lens or mirror that turns a beam into a picture, proves it by"
                + " ray tracing, and exports it. To begin: anaclast design --target PICTURE")
        .commandListHeading("%nCommands:%n")
        .footer(
            "%nanaclast COMMAND --help lists a command's options, and --version gives the release."
                + " @FILE reads arguments from a file, and a later option overrides an earlier one; --no-NAME turns a switch off."
                + " Lengths are in mm.",
            "Exit codes: 0 done, 1 internal or disk error, 2 bad input, 3 no acceptable surface.");
    CommandLine overview = new CommandLine(spec);
    commands.forEach(overview::addSubcommand);
    return overview;
  }
}
