package org.anaclast.cli;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.anaclast.optics.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says what is wrong with arguments that cannot be parsed, and guesses what was meant. */
final class ParseErrors {
  private static final double LEAST_LIKENESS = 0.5;

  private ParseErrors() {}

  static String describe(ParameterException refusal) {
    String message =
        String.valueOf(refusal.getMessage()).replace("positional parameter at index", "argument");
    if (refusal.getCause() instanceof BadInputException cause) {
      return Terminal.describe(cause);
    }
    if (refusal instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      message =
          word.startsWith("-")
              ? word
                  + " is not an option of this command"
                  + nearestOption(word, refusal.getCommandLine())
              : "\""
                  + word
                  + "\" belongs to no option. "
                  + remedyForStray(word, refusal.getCommandLine());
    }
    return message + ". See " + refusal.getCommandLine().getCommandName() + " --help.";
  }

  private static String remedyForStray(String word, CommandLine parser) {
    if (word.endsWith(".args")) {
      return "Write @" + word + " to read arguments from it";
    }
    boolean takesTarget = parser.getCommandSpec().findOption("--target") != null;
    return takesTarget && word.matches("(?i).*\\.(png|jpe?g|tiff?|bmp|gif)")
        ? "Put --target before a picture, and quotes around a name with spaces"
        : "Put quotes around a value with spaces";
  }

  /** A clause such as "; the nearest is --target-z", or "". */
  private static String nearestOption(String word, CommandLine parser) {
    String name = word.split("=", -1)[0];
    return parser.getCommandSpec().optionsMap().keySet().stream()
        .max(Comparator.comparingDouble(option -> likeness(name, option)))
        .filter(option -> likeness(name, option) >= LEAST_LIKENESS)
        .map(option -> "; the nearest is " + option)
        .orElse("");
  }

  /** The share of the pairs of neighbouring letters that two words have in common. */
  private static double likeness(String word, String option) {
    long shared =
        IntStream.range(1, word.length() - 1)
            .filter(k -> option.contains(word.substring(k, k + 2)))
            .count();
    return 2.0 * shared / Math.max(1, word.length() + option.length() - 4);
  }
}
