package org.labelpack.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.logging.LogManager;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.labelpack.geo.Crs;
import org.labelpack.io.FileFault;
import org.labelpack.io.Passwords;
import org.labelpack.io.Postgres;
import org.labelpack.io.Sql;
import org.labelpack.mapfile.MapSchema;
import org.labelpack.setting.Arguments;
import org.labelpack.text.BundledFont;
import org.labelpack.text.TextMeasurer;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The entry point. It exits with 0 on success, 2 for a wrong call and 1 for any other failure. */
public final class Main {
  private static final int FAILED = 1;
  private static final int WRONG_CALL = 2;
  private static final String QUICK = "labelpack.quick";

  private Main() {}

  /**
   * The launcher sets {@code labelpack.terminal}, as Java cannot tell where standard error goes,
   * and {@code labelpack.quick} where it can start again for a {@link RunLength long run}.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // Nothing follows an exit.
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    if (!List.of(args).contains("--verbose")) {
      LogManager.getLogManager().reset();
    }
    if (args.length > 0 && args[0].equals("place")) {
      // Projections, fonts and SQLite are slow to load, so they load while the input is opened.
      Thread projections = new Thread(Crs::webMercator);
      projections.setDaemon(true);
      projections.start();
      ForkJoinPool.commonPool()
          .execute(
              () -> {
                TextMeasurer.AWT.measure("Labelpack", BundledFont.REGULAR.typeface(), 1, false);
                Sql.load();
              });
    }
    if (Boolean.getBoolean(QUICK)) {
      // The launcher waits for this run, and cannot pass on a signal that kills it outright.
      ProcessHandle.current()
          .parent()
          .map(ProcessHandle::onExit)
          .ifPresent(exit -> exit.thenRun(() -> System.exit(FAILED)));
    }
    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    System.exit(run(args, out, err, Boolean.getBoolean("labelpack.terminal")));
  }

  /** Runs a command, and returns its exit code. */
  static int run(String[] args, PrintWriter out, PrintWriter err, boolean isTerminal) {
    CommandLine line = new CommandLine(Commands.root()).setOut(out).setErr(err);
    try (Console console = new Console(out, err, isTerminal)) {
      ParseResult parsed = parse(line, args);
      if (CommandLine.printHelpIfRequested(parsed)) {
        return 0;
      } else if (!parsed.hasSubcommand()) {
        line.usage(err);
        return WRONG_CALL;
      }
      Arguments arguments = Commands.arguments(parsed.subcommand());
      String command = parsed.subcommand().commandSpec().name();
      refuseStrayPasswords(parsed.subcommand(), arguments);
      if (Boolean.getBoolean(QUICK) && isLong(command, arguments, console)) {
        return RunLength.RESTART;
      }
      Commands.overridden(parsed.subcommand()).forEach(console::note);
      switch (command) {
        case "place" -> new PlaceCommand(arguments, console).run();
        case "select" -> SelectCommand.run(arguments, console);
        case "info" -> InfoCommand.run(arguments, console);
        case "serve" -> ServeCommand.run(arguments, console);
        case "schema" -> out.print(MapSchema.text());
        default -> out.print(AutoComplete.bash("labelpack", line));
      }
      return 0;
    } catch (RuntimeException | OutOfMemoryError e) {
      err.println(
          "labelpack: " + Passwords.hide(message(e), List.of(args)).replaceAll("\\s*\\R\\s*", " "));
      if (List.of(args).contains("--verbose")) {
        err.print(Passwords.hide(ExceptionUtils.getStackTrace(e), List.of(args)));
      }
      return e instanceof ParameterException || e instanceof IllegalArgumentException
          ? WRONG_CALL
          : FAILED;
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static ParseResult parse(CommandLine line, String[] args) {
    try {
      return line.parseArgs(args);
    } catch (CommandLine.UnmatchedArgumentException e) {
      // A shell splits an address at a space, so a stray word may be a piece of a password.
      if (e.isUnknownOption()
          || Stream.of(args)
              .map(word -> word.replaceFirst("^(--output=|-o=?)", ""))
              .noneMatch(Postgres::isAddress)) {
        throw e;
      }
      throw new ParameterException(
          e.getCommandLine(),
          "a word is neither a command, a flag nor the one input; put quotes around a database's"
              + " address");
    }
  }

  /** Only an input, and an output of labels, can be a database. */
  private static void refuseStrayPasswords(ParseResult parsed, Arguments arguments) {
    String command = parsed.commandSpec().name();
    for (CommandLine.Model.OptionSpec option : parsed.matchedOptions()) {
      if (!option.longestName().equals("--output") || command.equals("info")) {
        option.stringValues().forEach(value -> Passwords.requireNone(option.longestName(), value));
      }
    }
    if (command.equals("serve")) {
      Passwords.requireNone("what is served", arguments.text("input"));
    }
  }

  private static boolean isLong(String command, Arguments arguments, Console console) {
    return switch (command) {
      case "place" -> new PlaceCommand(arguments, console).isLong();
      case "select" -> RunLength.isLong(List.of(arguments), 1, arguments.solveOptions());
      default -> false;
    };
  }

  private static String message(Throwable fault) {
    if (fault instanceof ParameterException wrong) {
      List<String> near =
          wrong instanceof CommandLine.UnmatchedArgumentException unknown
              ? unknown.getSuggestions()
              : List.of();
      String guesses = String.join(" or ", near.subList(0, Math.min(3, near.size())));
      String command = wrong.getCommandLine().getCommandSpec().qualifiedName();
      String hint = near.isEmpty() ? "" : " (did you mean " + guesses + "?)";
      return wrong.getMessage() + hint + "; see " + command + " --help";
    } else if (fault instanceof OutOfMemoryError) {
      return "out of memory; give Java more with JAVA_OPTS=-Xmx8g, or use --effort fast, a filter"
          + " or a closer zoom";
    } else if (fault instanceof IllegalArgumentException
        || fault instanceof FileFault
        || fault instanceof UncheckedIOException) {
      return String.valueOf(fault.getMessage());
    }
    return "unexpected error: " + fault + "; --verbose shows where";
  }
}
