package org.anaclast.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.anaclast.optics.BadInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArithmeticTest {
  @ParameterizedTest
  @CsvSource({
    "1/2 in, mm, 12.7",
    "1 in / 2, mm, 12.7",
    "1/2 in + 3, mm, 15.7",
    "1 m - 2 cm, mm, 980",
    "(1+2) in, mm, 76.2",
    "-0.3in, mm, -7.62",
    "1e-3 m, mm, 1",
    "127 mm, in, 5",
    "1.064 µm, nm, 1064",
    "0.1+0.2, mm, 0.3",
    "2*30°, degrees, 60",
    "sqrt(16) ft, mm, 1219.2",
    "85 %, '', 0.85",
    "3*100 lm, lm, 300",
    "2^10, '', 1024"
  })
  void worksOutSumsInTheUnitOfTheField(String text, String unit, double expected) {
    assertThat(Double.parseDouble(Arithmetic.evaluate(text, unit))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,5 | has a comma",
        "1 in / 2 in | two units",
        "1 in * -2 in | two units",
        "1 1/2 in | not a number",
        "3 deg | units nm",
        "50 % | not a number",
        "2x3 | not a number",
        "2*x | not a number",
        "tan(30) | not a number",
        "1/0 | not a number",
        "far | not a number"
      })
  void refusesWhatCouldBeMisread(String text, String complaint) {
    assertThatThrownBy(() -> Arithmetic.evaluate(text, "mm"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(text, complaint);
  }
}
