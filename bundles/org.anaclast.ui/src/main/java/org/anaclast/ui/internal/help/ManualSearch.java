package org.anaclast.ui.internal.help;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.anaclast.ui.internal.dialogs.Dialogs;
import org.anaclast.ui.internal.wording.Labels;
import org.eclipse.help.IContext;
import org.eclipse.ui.help.AbstractHelpUI;

/** Answers "Search in Help", which Quick Access always offers, with a page of the manual. */
public final class ManualSearch extends AbstractHelpUI {
  @Override
  public void search(String words) {
    Dialogs.attempt(
        "The manual could not be searched",
        () ->
            pageWithMost(words)
                .ifPresentOrElse(
                    page -> ManualWindow.over(Dialogs.parent()).turnTo(page, ""),
                    () ->
                        Dialogs.error(
                            "Nothing was found",
                            "No page of the manual has "
                                + Labels.quoted(words)
                                + ". Try a shorter word.")));
  }

  private static Optional<Path> pageWithMost(String words) throws IOException {
    Pattern wanted = Pattern.compile(words.strip(), Pattern.LITERAL | Pattern.CASE_INSENSITIVE);
    Optional<Path> best = Optional.empty();
    long most = 0;
    try (DirectoryStream<Path> pages = Files.newDirectoryStream(Manual.folder(), "*.md")) {
      for (Path page : pages) {
        long count = wanted.matcher(Files.readString(page)).results().count();
        if (count > most) {
          most = count;
          best = Optional.of(page);
        }
      }
    }
    return best;
  }

  @Override
  public void displayHelp() {
    Manual.openForFocus();
  }

  @Override
  public void displayContext(IContext context, int x, int y) {
    displayHelp();
  }

  @Override
  public void displayHelpResource(String address) {
    displayHelp();
  }

  @Override
  public boolean isContextHelpDisplayed() {
    return false;
  }
}
