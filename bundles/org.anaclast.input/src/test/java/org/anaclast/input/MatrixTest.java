package org.anaclast.input;

import static org.anaclast.input.Samples.assertRefused;
import static org.anaclast.input.Samples.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.anaclast.input.internal.text.NumberParser;
import org.anaclast.optics.Picture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixTest {
  private static Picture read(String content) {
    return PictureFile.read(text(content), PictureOptions.DEFAULT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.5,1,2\n0,2000,4.25\n",
        "0,5;1;2\r\n0;2000;4,25",
        "0,5\t1\t2\t\n0\t2000\t4,25\t\n",
        "  0,5   1  2\n  0  2000  4,25\n",
        "\"0,5\",\"1\",\"2\"\n\"0\",\"2000\",\"4,25\"\n",
        "sep=;\nBeam 7;;\nExposure;10\n\na;b;c\n0,5;1;2;\n;;;\n0;2.000,0;4,25;\nEnd of data\n",
        "2026\n# camera\n5E-1, +1, 2.\n0, \"2,000.00\", 4.25D0\n",
        "0,5;1;2\n0;2\u00A0000;4,25\n",
        "0.5,1,2 # dim ! check\n0,2000,4.25 ! peak # 1\n",
        ",,,\n,0.5,1,2\n,0,2000,4.25\n",
        ",0,1,2\n0,0.5,1,2\n1,0,2000,4.25\n",
        "y/x;-1;0;1\n7;0,5;1;2\n6;0;2000;4,25\n",
        "Camera\0\0\n０．５,1,2\n(1),2000,4.25\n",
        "top,0.5,1,2\nbottom,0,2000,4.25\n"
      })
  void readsEveryDialectAlike(String content) {
    Picture picture = read(content);
    assertThat(picture.width()).isEqualTo(3);
    assertThat(picture.toArray())
        .containsExactly(0.5 / 2000, 1.0 / 2000, 2.0 / 2000, 0, 1, 4.25 / 2000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,234;5/6;7               | line 1 | thousands
          1.234;5/6;7               | line 1 | thousands
          1,5;2/3.5;4               | line 1 | one decimal mark
          1,2,3/4,5/6,7,8           | line 2 | equally long
          1,2,3/4,5,6/7,8,9,1/1,2,3 | line 3 | equally long
          1,2,3/4,5,6/7             | line 3 | equally long
          1,2,3/4,x,6/7,8,9         | line 2 | not a number
          1,2,O/4,5,6/7,8,9         | line 1 | not a number
          1,x,y/4,5,6/7,8,9         | line 1 | not a number
          1,2,3/4,,6/7,8,9          | line 2 | no number
          1,2,3/frame 2/7,8,9       | line 2 | not a number
          1,2,3/#NUM!,5,6/7,8,9     | line 2 | not a number
          1,2,3/4,1e999,6           | line 2 | not a number
          1,2/-3,4                  | sample | negative
          0,0/0,0                   | sample | dark
          x,y,z/1,2,3/4,5,6         | sample | list of points
          words only                | sample | no rows
          0,1,2,3,4,5,6,7/5,1,4,2,8,3,3,1 | line 1 | number the columns
          0,1,2,3/50,60,70,80/5,6,7,8 | line 1 | number the columns
          0,9,8/1,70,60/2,5,4         | first column | number the rows
          ,20,30,40/15,25,35,45/18,28,38,48    | line 1 | pixels or labels
          NaN,20,30,40/15,25,35,45/18,28,38,48 | line 1 | pixels or labels
          ,9,5,7/15,25,35,45/18,28,38,48 | line 1 | no number
          NaN,NaN,NaN/4,5,6/7,8,9   | line 1 | no number
          4,5,6/7,8,9/nan,nan,nan   | line 3 | no number
          4,NaN,6/7,NaN,9           | Column 2 | no numbers
          4,,6/7,,9                 | Column 2 | no numbers
          NaN,5,6/NaN,8,9           | Column 1 | no numbers
          4,5,NaN/7,8,NaN           | Column 3 | no numbers
          """)
  void refusesWhatIsAmbiguousOrBroken(String content, String place, String cause) {
    assertRefused(() -> read(content.replace('/', '\n')), place, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,b,c/9,7,5/4,6,8             | first row was taken for labels
          ,0,1,2/0,9,7,5/1,4,6,8        | first column was taken for labels
          NaN,-1,0,1/-2,9,7,5/2,4,6,8   | first column was taken for labels
          y,6,7,8/7,9,7,5/8,4,6,8       | first column was taken for labels
          top,9,7,5/bottom,4,6,8        | column 1 was taken for labels
          ,9,7,5/,4,6,8                 | empty column 1
          9,7,5/,,/4,6,8                | line 2 were left out
          ,,/9,7,5/4,6,8                | line 1 were left out
          """)
  void saysWhatItLeavesOut(String content, String remark) {
    List<Remark> remarks = new ArrayList<>();
    Picture picture =
        PictureFile.read(text(content.replace('/', '\n')), PictureOptions.DEFAULT, remarks::add);
    assertThat(picture.toArray()).containsExactly(read("9,7,5\n4,6,8").toArray());
    assertThat(remarks).singleElement().asString().contains("3 x 2 pixels", remark);
  }

  @Test
  void anInfinitePixelNamesNoAxes() {
    assertRefused(() -> read("inf,7,5\n7,6,4\n5,4,3\n"), "line 1", "not a number");
  }

  @Test
  void keepsARampThatStartsLikeACountAndSaysSo() {
    List<Remark> remarks = new ArrayList<>();
    PictureFile.read(text("9,7,5\n4,6,8\n"), PictureOptions.DEFAULT, remarks::add);
    assertThat(remarks).isEmpty();
    Picture ramp =
        PictureFile.read(text("0,1,2,3\n0,1,2,3\n"), PictureOptions.DEFAULT, remarks::add);
    assertThat(ramp.height()).isEqualTo(2);
    assertThat(remarks).singleElement().asString().contains("read as pixels");
  }

  @Test
  void cutsOffNoiseBelowZero() {
    assertThat(read("−1 100\n50 0").toArray()).containsExactly(0, 1, 0.5, 0);
  }

  @Test
  void parsesNumbersExactly() {
    Random random = new Random(2);
    for (int trial = 0; trial < 5000; trial++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(50) - 25);
      String cell =
          String.format(Locale.ROOT, "%." + trial % 20 + (trial % 3 == 0 ? "f" : "e"), value);
      assertThat(new NumberParser().parse(cell, 1)).isEqualTo(Double.parseDouble(cell));
    }
  }
}
