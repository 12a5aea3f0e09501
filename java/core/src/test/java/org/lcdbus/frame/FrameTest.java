package org.lcdbus.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.WritableRaster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.error.InputException;

class FrameTest {
  @Test
  void packsTheLeftmostPixelHighAndIgnoresPadding() {
    Frame frame = new Frame(10, 2);
    frame.load(new byte[] {(byte) 0x81, (byte) 0xFF, 0x40, 0x7F});

    assertThat(frame.toAscii(0, 0, 10, 2)).isEqualTo("#......###\n.#.......#\n");
    assertThat(frame.toBytes()).containsExactly(0x81, 0xC0, 0x40, 0x40);
    assertThat(Frame.of(frame.toImage())).isEqualTo(frame);
  }

  @Test
  void darkIsSetAndTransparentIsBackground() {
    BufferedImage image = new BufferedImage(5, 1, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, 5, 1, new int[] {0xFF000000, 0xFF7F7F7F, 0xFF808080, 0xFFFFFFFF, 0}, 0, 5);

    assertThat(Frame.of(image).toAscii(0, 0, 5, 1)).isEqualTo("##...\n");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13})
  void everyTypeOfImageIsSplitAtMidGrey(int type) {
    BufferedImage image = new BufferedImage(6, 1, type);
    Graphics2D pen = image.createGraphics();
    int[] greys = {0, 60, 116, 140, 190, 255};
    for (int x = 0; x < greys.length; x++) {
      pen.setColor(new Color(greys[x], greys[x], greys[x]));
      pen.fillRect(x, 0, 1, 1);
    }
    assertThat(Frame.of(image).toAscii(0, 0, 6, 1)).isEqualTo("###...\n");
    assertThat(Frame.of(image.getSubimage(2, 0, 2, 1)).toAscii(0, 0, 2, 1)).isEqualTo("#.\n");
  }

  @ParameterizedTest
  @CsvSource({"0, 255", "1, 65535", "2, 32767", "4, 1", "5, 1"})
  void greySamplesOfEveryWidthCountAsTheyAreStored(int dataType, double white) {
    double[][] greyAndAlpha = {{0.49, 1}, {0.51, 1}, {0.3, 0.8}, {0.45, 0.8}, {0, 0}};
    for (boolean premultiplied : new boolean[] {false, true}) {
      ColorSpace grey = ColorSpace.getInstance(ColorSpace.CS_GRAY);
      ColorModel model =
          new ComponentColorModel(grey, true, premultiplied, Transparency.TRANSLUCENT, dataType);
      WritableRaster raster = model.createCompatibleWritableRaster(5, 1);
      for (int x = 0; x < 5; x++) {
        double alpha = greyAndAlpha[x][1];
        raster.setSample(x, 0, 0, white * greyAndAlpha[x][0] * (premultiplied ? alpha : 1));
        raster.setSample(x, 0, 1, white * alpha);
      }
      Frame frame = Frame.of(new BufferedImage(model, raster, premultiplied, null));
      assertThat(frame.toAscii(0, 0, 5, 1)).isEqualTo("#.#..\n");
    }
  }

  @Test
  void refusesWhatDoesNotFit() {
    assertThatThrownBy(() -> new Frame(8, 2).load(new byte[3]))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("2 bytes, not 3");
    assertThatThrownBy(() -> new Frame(10, 2).set(10, 0, true))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> new Frame(0, 2)).isInstanceOf(InputException.class);
  }
}
