package org.anaclast.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KilledSaveTest {
  private static final int KILLS = Integer.getInteger("anaclast.kills", 3);

  /** Saves again and again, and prints one byte after the first time. */
  static final class Saver {
    public static void main(String[] arguments) throws IOException {
      ProjectDocument document = ProjectDocument.open(Path.of(arguments[0]));
      for (int count = 0; count < 10_000; count++) {
        document.edit().setNotes(document.design("lens"), "save " + count);
        document.save();
        if (count == 0) {
          System.out.println();
        }
      }
    }
  }

  @Test
  void aKillDuringASaveLeavesAWholeFile(@TempDir Path folder) throws Exception {
    Path file = Samples.saved(folder);
    Random random = new Random(7);
    for (int kill = 0; kill < KILLS; kill++) {
      Process saver =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:TieredStopAtLevel=1",
                  "-XX:+UseSerialGC",
                  "-cp",
                  System.getProperty("java.class.path"),
                  Saver.class.getName(),
                  file.toString())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      try {
        assertThat(saver.getInputStream().read()).isNotNegative();
        Thread.sleep(random.nextInt(150));
      } finally {
        saver.destroyForcibly().waitFor();
      }
      ProjectDocument document = ProjectDocument.open(file);
      assertThat(document.design("lens").getNotes()).startsWith("save ");
      // Saving a copy reads every entry and tests its checksum.
      document.saveAs(folder.resolve("copy.anaclast"));
    }
  }
}
