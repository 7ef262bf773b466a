package org.anaclast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.anaclast.project.DesignArguments;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No command costs the user a file. */
class KeptFilesTest {
  private static final String DESIGN = "design @~/quick.args --out ~/u";

  /** A project remembers where its inputs were, so all tests work in one folder. */
  @TempDir static Path folder;

  private static final Map<Path, byte[]> DESIGNED = new HashMap<>();
  private static Shell shell;

  @BeforeAll
  static void design() throws IOException {
    shell = new Shell(folder);
    shell.ok(DESIGN);
    for (Path entry : contents()) {
      if (Files.isRegularFile(entry)) {
        DESIGNED.put(entry, Files.readAllBytes(entry));
      }
    }
  }

  @AfterEach
  void restoreTheFolder() throws IOException {
    for (Path entry : contents()) {
      Files.delete(entry);
    }
    Files.createDirectory(shell.file("u"));
    for (Map.Entry<Path, byte[]> file : DESIGNED.entrySet()) {
      Files.write(file.getKey(), file.getValue());
    }
  }

  /** All in the folder, with files before the folders that hold them. */
  private static List<Path> contents() throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.skip(1).sorted(Comparator.reverseOrder()).toList();
    }
  }

  private void assertRefused(String line, String file, String why) throws IOException {
    byte[] before = Files.readAllBytes(shell.file(file));
    Shell.Result result = shell.run(line);
    assertThat(result.code()).as(line).isEqualTo(2);
    assertThat(result.err()).contains("--out", why);
    assertThat(shell.file(file)).hasBinaryContent(before);
  }

  private void assertNeverReplaced(String file, String why) throws IOException {
    assertRefused("export ~/u/design.anaclast --format xyz --out ~/" + file, file, why);
    assertRefused("compare ~/u/design.anaclast --out ~/" + file, file, why);
  }

  @ParameterizedTest
  @CsvSource({
    "u/design.anaclast, an Anaclast project",
    "picture.csv, an input of the design",
    "u/irradiance.png, a picture",
    "quick.args, an argument file"
  })
  void projectsAndInputsAreKnownUnderAnyName(String original, String why) throws IOException {
    Files.copy(shell.file(original), shell.file("disguised.xyz"));
    Files.createSymbolicLink(shell.file("link"), shell.file("disguised.xyz"));
    assertNeverReplaced("disguised.xyz", why);
    assertNeverReplaced("link", why);
  }

  @Test
  void aDamagedProjectAndAnEditedInputAreKept() throws IOException {
    byte[] project = Files.readAllBytes(shell.file("u/design.anaclast"));
    Files.write(shell.file("cut"), Arrays.copyOf(project, project.length / 2));
    assertNeverReplaced("cut", "an Anaclast project");
    Files.writeString(shell.file("picture.csv"), "1,2\n3,4\n");
    assertNeverReplaced("picture.csv", "an input");
  }

  @Test
  void anEarlierExportOrTableIsReplacedWithoutAWord() {
    for (String options : List.of("xyz", "stl --max-triangles 1000", "codev", "zemax", "xyz")) {
      shell.ok("export ~/u/design.anaclast --out ~/part --format " + options);
    }
    for (String format : List.of("table", "csv", "json", "html", "table")) {
      shell.ok("compare ~/u/design.anaclast --out ~/part --format " + format);
    }
    assertThat(shell.file("part")).hasContent(shell.ok("compare ~/u/design.anaclast"));
  }

  @Test
  void resultsNeverTakeThePlaceOfTheirOwnInput() throws IOException {
    assertRefused(DESIGN + " --target ~/u/irradiance.csv", "u/irradiance.csv", "the input");
    Files.copy(shell.file("u/surface.xyz"), shell.file("u/irradiance-colour.png"));
    assertRefused(
        "trace ~/u/design.anaclast --sag ~/u/irradiance-colour.png --out ~/u",
        "u/irradiance-colour.png",
        "the input");
    Files.copy(shell.file("u/irradiance.csv"), shell.file("copy.csv"));
    shell.ok(DESIGN + " --target ~/copy.csv");
  }

  @Test
  void whatWeDidNotWriteIsMovedAsideAndStaysThere() throws IOException {
    Files.writeString(shell.file("u/report.html"), "first");
    assertThat(shell.run(DESIGN).err()).contains("previous");
    Files.writeString(shell.file("u/report.html"), "second");
    Files.delete(shell.file("u/irradiance.csv"));
    Files.writeString(Files.createDirectory(shell.file("u/irradiance.csv")).resolve("a"), "third");
    shell.ok("trace ~/u/design.anaclast --out ~/u");
    assertThat(shell.file("u/previous").toFile().list()).containsExactly("report.html");
    assertThat(shell.file("u/previous/report.html")).hasContent("first");
    assertThat(shell.file("u/previous-2/report.html")).hasContent("second");
    assertThat(shell.file("u/previous-2/irradiance.csv/a")).hasContent("third");
  }

  @Test
  void aProjectOrReportThatWasChangedIsNoLongerOurs() throws IOException {
    shell.ok("set ~/u/design.anaclast --target-z 170");
    shell.ok("run ~/u/design.anaclast");
    shell.ok(DESIGN);
    assertThat(shell.ok("show ~/u/previous/design.anaclast")).contains("--target-z 170");
    Path report = shell.file("u/report.json");
    Files.writeString(report, Files.readString(report).replace("\"design\"", "\"mine\""));
    shell.ok(DESIGN);
    assertThat(shell.file("u/previous-2/report.json")).content().contains("\"mine\"");
  }

  @Test
  void runsReplaceEachOthersFilesWithoutKeepingThem() {
    shell.ok("trace ~/u/design.anaclast --defocus 5 --out ~/u");
    shell.ok(DESIGN + " --target-z 170");
    assertThat(shell.file("u/previous")).doesNotExist();
  }

  @Test
  void aTildeIsTheHomeFolderWhereNoShellHasExpandedIt() throws IOException {
    Path home = DesignArguments.path("~").toRealPath();
    String here = "~/" + home.relativize(folder.toRealPath());
    shell.ok(
        "design",
        "@" + here + "/quick.args",
        "--target=" + here + "/picture.csv",
        "--out=" + here + "/x");
    shell.ok("export", here + "/x/design.anaclast", "--out", here + "/x/part.xyz");
    assertThat(shell.file("x/part.xyz")).isNotEmptyFile();
    assertThat(Path.of("~")).doesNotExist();
    assertThat(DesignArguments.path("~draft")).isEqualTo(Path.of("~draft"));
  }
}
