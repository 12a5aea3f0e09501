package org.lcdbus.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoticesTest {
  @ParameterizedTest
  @CsvSource({"130, 64, 1", "120, 60, 1", "128, 64, 0", "128, 60, 0", "64, 32, 0", "640, 480, 0"})
  void aPictureThatIsBarelyRescaledIsNamed(int width, int height, int notices) {
    byte[] file = Samples.pbm(Samples.noise(width, height, 1));
    assertThat(Samples.notices(file, Conversion.to(128, 64)))
        .hasSize(notices)
        .allMatch(notice -> notice.contains("--fit none"));
  }

  @ParameterizedTest
  @CsvSource({"#.../...., blank", ".###/####, all dark", "..../....,", "####/####,"})
  void aPictureThatIsLostIsNamed(String art, String loss) {
    assertThat(Samples.notices(Samples.pbm(art), Conversion.to(1, 1)))
        .hasSize(loss == null ? 0 : 1)
        .allMatch(notice -> notice.contains("comes out " + loss));
  }

  @Test
  void whiteInkOnATransparentGroundIsNamed() throws IOException {
    BufferedImage icon = Samples.image(8, 8, BufferedImage.TYPE_INT_ARGB, (x, y) -> x < y ? -1 : 0);
    assertThat(Samples.notices(Samples.encode(icon, "png"), Conversion.to(8, 8)))
        .singleElement()
        .asString()
        .contains("white or transparent");
  }

  @ParameterizedTest
  @CsvSource({
    "RIFF1234WEBPVP8, WebP",
    "<?xml version=\"1.0\"?> <svg width=\"1\"/>, SVG",
    "1234ftypavif, AVIF",
    "1234ftypheic, HEIC",
    "%PDF-1.4, PDF",
    "8BPS, PSD",
    "/* XPM */ char *a[] = {, XPM"
  })
  void aKnownFormatIsRefusedByName(String start, String name) {
    Samples.assertRefused(Samples.bytes(start), name + (name.equals("PSD") ? ")" : " "));
    Samples.assertRefused(Samples.bytes(start), "convert it to PNG");
  }
}
