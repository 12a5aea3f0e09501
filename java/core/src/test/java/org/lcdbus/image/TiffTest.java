package org.lcdbus.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TiffTest {
  private static final Conversion SQUARE = Conversion.to(2, 2).withFit(Fit.NONE);
  private static final int PIXELS = 8;
  private static final int RESOLUTIONS = 16;

  /** Pages of 2x2 with the first bit set, each with some fields changed or added. */
  @SafeVarargs
  private static byte[] tiff(Map<Integer, Integer>... pages) {
    ByteBuffer file = ByteBuffer.allocate(1000).put(Samples.bytes("MM\0*")).putInt(32);
    // Plain rows, and then the same in Group 4 coding.
    file.put(Samples.bytes("\200\0\46\252\370\0\0\0")).putInt(204).putInt(1).putInt(98).putInt(1);
    for (int i = 0; i < pages.length; i++) {
      Map<Integer, Integer> fields =
          new TreeMap<>(Map.of(256, 2, 257, 2, 259, 1, 262, 0, 273, PIXELS, 279, 2));
      fields.putAll(pages[i]);
      file.putShort((short) fields.size());
      fields.forEach(
          (tag, value) -> {
            int type = tag == 282 || tag == 283 ? 5 : tag == 254 ? 4 : 3;
            file.putShort(tag.shortValue()).putShort((short) type).putInt(1);
            file.putInt(type == 3 ? value << 16 : value);
          });
      file.putInt(i == pages.length - 1 ? 0 : file.position() + 4);
    }
    return file.array();
  }

  @ParameterizedTest
  @CsvSource({"0, 1, #./..", "1, 1, .#/##", "0, 6, .#/..", "0, 3, ../.#"})
  void followsPhotometricAndOrientation(int photometric, int orientation, String art) {
    Map<Integer, Integer> plain = Map.of(262, photometric, 274, orientation);
    Map<Integer, Integer> fax =
        Map.of(262, photometric, 274, orientation, 259, 4, 273, PIXELS + 2, 279, 6);
    assertThat(Samples.art(tiff(plain, fax), SQUARE)).isEqualTo(art + " " + art);
  }

  @Test
  void leavesOutThumbnails() {
    assertThat(Samples.art(tiff(Map.of(254, 1), Map.of(262, 1)), SQUARE)).isEqualTo(".#/##");
  }

  @Test
  void doublesTheRowsOfACoarseFax() {
    byte[] fax = tiff(Map.of(282, RESOLUTIONS, 283, RESOLUTIONS + 8));
    assertThat(Samples.art(fax, Conversion.to(2, 4))).isEqualTo("#./#./../..");
  }

  @Test
  void refusesWhatItCannotRead() {
    Samples.assertRefused(tiff(Map.of(259, 50_000)), "compression 50000");
    Samples.assertRefused(tiff(Map.of(256, 60_000, 257, 60_000)), "over the limit");
    Samples.assertRefused(tiff(Map.of(256, 9000, 257, 9000, 258, 8, 259, 5)), "compressed strip");
    Samples.assertRefused(tiff(Map.of(279, 2000)), "truncated");
  }
}
