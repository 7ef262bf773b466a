package org.anaclast.input;

import static org.anaclast.input.Samples.assertRefused;
import static org.anaclast.input.Samples.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.DeflaterInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The corners of TIFF, and the formats that Java has no writer for. */
class ImageFormatTest {
  private static double[] read(byte[] file) {
    return PictureFile.read(bytes(file), PictureOptions.DEFAULT).toArray();
  }

  private static byte[] latin(String content) {
    return content.getBytes(StandardCharsets.ISO_8859_1);
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 0.2", "2, 0, 0.04"})
  void takesOnlyAlphaForOpacity(int extra, double first, double second) {
    byte[] pixels = {-1, -1, -1, 0, 51, 51, 51, 51};
    assertThat(read(Images.tiffRow(2, pixels, Map.of(258, 8, 262, 2, 277, 4, 338, extra))))
        .containsExactly(new double[] {first, second}, within(1e-12));
  }

  @Test
  void scalesSignedBytesByTheLargest() {
    assertThat(read(Images.tiff(8, 2, 1, ByteBuffer.wrap(new byte[] {25, 100, -3}))))
        .containsExactly(0.25, 1, 0);
  }

  @Test
  void undoesTheFloatingPointPredictorOfDoubles() throws IOException {
    byte[] plain = ByteBuffer.allocate(16).putDouble(10.1).putDouble(40.4).array();
    byte[] differences = new byte[16];
    byte before = 0;
    for (int k = 0; k < 16; k++) {
      byte next = plain[k % 2 * 8 + k / 2];
      differences[k] = (byte) (next - before);
      before = next;
    }
    byte[] strip = new DeflaterInputStream(new ByteArrayInputStream(differences)).readAllBytes();
    assertThat(read(Images.tiffRow(2, strip, Map.of(258, 64, 259, 8, 317, 3, 339, 3))))
        .containsExactly(0.25, 1);
  }

  @Test
  void ignoresTheProfileOfAJpegInATiff() throws IOException {
    BufferedImage image = new BufferedImage(8, 1, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 8, 1, IntStream.generate(() -> 0x666666).limit(8).toArray(), 0, 8);
    int profileTag = 34_675;
    byte[] tiff =
        Images.tiffRow(
            8, Images.encode(image, "jpeg"), Map.of(258, 8, 259, 7, 262, 6, 277, 3, profileTag, 0));
    byte[] profile = ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
    ByteBuffer file = ByteBuffer.allocate(tiff.length + profile.length).put(tiff).put(profile);
    file.position(10 + 12 * (file.getChar(8) - 1));
    file.putInt(profileTag << 16 | 7).putInt(profile.length).putInt(tiff.length);
    assertThat(read(file.array())[3]).isCloseTo(0.4, within(0.005));
  }

  @Test
  void readsWebp() {
    byte[] webp = Images.webp();
    assertThat(read(webp)).containsExactly(1, 0.2, 0, 0.2, 1, 0.2, 0, 0.2);
    assertRefused(() -> read(Arrays.copyOf(webp, webp.length - 4)), "cut short");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "P2\n# a camera\n2 2\n1000\n0 200\n400 1000",
        "P5 2 2 5\n\0\1\2\5",
        "P5\r\n2 2\r\n5\r\n\0\1\2\5",
        "P5\n2 2\n#\n1280\n\0\0\1\0\2\0\5\0",
        "P6 2 2 5 \0\0\0\1\1\1\2\2\2\5\5\5"
      })
  void readsPgmAndPpm(String content) {
    assertThat(read(latin(content))).containsExactly(0, 0.2, 0.4, 1);
  }

  @Test
  void refusesABrokenPgm() {
    assertRefused(() -> read(latin("P5 2 2 255\nabc")), "cut short");
    assertRefused(() -> read(latin("P2 2 2 9 1 2 3   ")), "cut short");
    assertRefused(() -> read(latin("P2 2 1 9 1 -2")), "whole number");
    assertRefused(() -> read(latin("P5 1 1 4095\n\377\17")), "wrong order");
    assertRefused(() -> read(latin("P5 60000 60000 255\nabc")), "limit");
  }

  /** In a Java of its own, as only there the heap can be made small. */
  @ParameterizedTest
  @CsvSource({"8000, 100, image editor", "3000, 0, --pixels"})
  void advisesWhatHelpsWhenTheHeapIsTooSmall(
      int side, String pixels, String advice, @TempDir Path folder)
      throws IOException, InterruptedException {
    Path file = Files.write(folder.resolve("large.png"), Images.greyPng(side, side, 8, 0));
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx48m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Reader.class.getName(),
                file.toString(),
                pixels)
            .redirectErrorStream(true)
            .start();
    String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    java.waitFor();
    assertThat(output).contains(advice, "JAVA_OPTS");
    assertThat(output.contains("--pixels")).isEqualTo(pixels.equals("0"));
  }

  static final class Reader {
    public static void main(String[] arguments) {
      PictureFile.read(
          InputFile.of(Path.of(arguments[0])),
          PictureOptions.DEFAULT.withPixels(Integer.parseInt(arguments[1])));
    }
  }
}
