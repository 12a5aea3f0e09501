package org.lcdbus.display.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.lcdbus.check.Mismatch;

class DiagnosisTest {
  private final byte[] sent = new byte[64];

  DiagnosisTest() {
    new Random(1).nextBytes(sent);
  }

  private Mismatch when(IntUnaryOperator reads) {
    byte[] found = new byte[sent.length];
    for (int i = 0; i < found.length; i++) {
      found[i] = (byte) reads.applyAsInt(i);
    }
    return Diagnosis.of(sent, found, offset -> 0x1800 + offset, 0).orElseThrow();
  }

  @Test
  void eachPatternHasItsCause() {
    assertThat(Diagnosis.of(sent, sent.clone(), offset -> offset, 0)).isEmpty();
    assertThat(when(i -> 0xB1).diagnosis()).contains("every byte reads B1h");
    assertThat(when(i -> sent[i] | 0x08).diagnosis()).contains("DB3 always reads high");
    assertThat(when(i -> sent[i] & 0x7F).diagnosis()).contains("DB7 always reads low");
    assertThat(when(i -> (sent[i] & 6) == 6 ? sent[i] : sent[i] & ~6).diagnosis())
        .contains("DB1 and DB2");
    assertThat(when(i -> sent[i | 16]).diagnosis()).contains("only in A4");
    assertThat(when(i -> sent[i < 20 ? i : (i + 1) % 64]).diagnosis()).contains("one was lost");
    assertThat(when(i -> sent[i < 20 ? i : i - 1]).diagnosis()).contains("came twice");
  }

  @Test
  void oneBadByteIsLocatedAndNotBlamedOnALine() {
    Mismatch mismatch = when(i -> i == 5 ? sent[i] ^ 1 : sent[i]);
    assertThat(mismatch)
        .isEqualTo(
            new Mismatch(0x1805, sent[5] & 0xFF, (sent[5] ^ 1) & 0xFF, 1, mismatch.diagnosis()));
    assertThat(mismatch.diagnosis()).startsWith("1 of 64 bytes is wrong");
  }
}
