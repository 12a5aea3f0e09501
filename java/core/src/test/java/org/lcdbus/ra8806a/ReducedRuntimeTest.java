package org.lcdbus.ra8806a;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lcdbus.internal.settings.Charsets;

class ReducedRuntimeTest {
  @Test
  void theRomLosesOnlyTheCharactersOfAMissingCharset() {
    Rom whole = new Rom("big5");
    Rom reduced =
        new Rom("big5", name -> name.matches("Big5|.*-3") ? Optional.empty() : Charsets.find(name));

    "Aéłā".chars().forEach(c -> assertThat(reduced.code(c)).isPositive().isEqualTo(whole.code(c)));
    "漢ĥ"
        .chars()
        .forEach(
            c -> assertThat(reduced.code(c)).isEqualTo(Rom.MISSING).isNotEqualTo(whole.code(c)));
    assertThat(reduced.name()).contains("ISO-8859-3 and Big5", "jdk.charsets");
    assertThat(whole.name()).isEqualTo("the RA8806A's Big5 ROM");
  }
}
