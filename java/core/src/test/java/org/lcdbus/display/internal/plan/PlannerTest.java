package org.lcdbus.display.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PlannerTest {
  private static final Costs SPANS = Costs.of(new ByteCosts(2, 1, 3, 3), 16);
  private static final Costs COLUMNS = SPANS.withBlocks(16, Costs.NEVER, 8);
  private static final Costs WINDOWS = SPANS.withBlocks(Costs.NEVER, 36, 16).withFill(60, 0);

  /** A RAM that starts with junk, and a log of what was done to it. */
  private static final class Ram implements Target {
    final int stride;
    final Planner planner;
    final Plan plan;
    final byte[] bytes;
    final List<String> steps = new ArrayList<>();
    int base;

    Ram(int stride, int rows, int areaRows, Costs costs) {
      this.stride = stride;
      planner = new Planner(stride, rows, areaRows, costs);
      plan = planner.newPlan();
      bytes = new byte[stride * areaRows];
      new Random(1).nextBytes(bytes);
    }

    List<String> show(byte[] picture) {
      steps.clear();
      planner.plan(plan.load(picture));
      planner.accept(plan);
      plan.applyTo(this);
      assertThat(Arrays.copyOfRange(bytes, base, base + picture.length)).isEqualTo(picture);
      return steps;
    }

    @Override
    public void origin(int row) {
      if (row * stride != base) {
        steps.add("origin " + row);
      }
      base = row * stride;
    }

    @Override
    public void fill(byte[] picture, int x, int y, int width, int height) {
      int value = picture[y * stride + x] & 0xFF;
      steps.add("fill " + x + "," + y + " " + width + "x" + height);
      for (int row = y; row < y + height; row++) {
        Arrays.fill(bytes, base + row * stride + x, base + row * stride + x + width, (byte) value);
      }
    }

    @Override
    public void span(byte[] picture, int offset, int length) {
      steps.add("span " + offset + "+" + length);
      System.arraycopy(picture, offset, bytes, base + offset, length);
    }

    @Override
    public void block(byte[] picture, int x, int y, int width, int height) {
      steps.add("block " + x + "," + y + " " + width + "x" + height);
      for (int row = y; row < y + height; row++) {
        System.arraycopy(picture, row * stride + x, bytes, base + row * stride + x, width);
      }
    }
  }

  private static Ram blank(Costs costs) {
    Ram ram = new Ram(40, 60, 60, costs);
    assertThat(ram.show(new byte[2400])).containsExactly("span 0+2400");
    return ram;
  }

  private static byte[] rectangle(int x, int y, int width, int height, boolean plain) {
    byte[] picture = new byte[2400];
    for (int i = 0; i < width * height; i++) {
      picture[(y + i / width) * 40 + x + i % width] = (byte) (plain ? 0xFF : 1 + i % 200);
    }
    return picture;
  }

  @Test
  void aGapIsRewrittenOnlyWhileThatIsCheaperThanSkippingIt() {
    byte[] picture = new byte[2400];
    picture[100] = picture[108] = picture[117] = 1; // 7 blanks cost 15, and 8 cost 17
    assertThat(blank(SPANS).show(picture)).containsExactly("span 100+9", "span 117+1");
  }

  @Test
  void anUprightLineIsAColumnAndAFlatOneBesideItStaysASpan() {
    byte[] picture = rectangle(20, 0, 1, 40, false);
    Arrays.fill(picture, 40 * 40, 41 * 40, (byte) 7);
    assertThat(blank(COLUMNS).show(picture)).containsExactly("span 1600+40", "block 20,0 1x40");
  }

  @Test
  void aSpriteIsAWindowAndAPlainAreaIsAFill() {
    assertThat(blank(WINDOWS).show(rectangle(5, 10, 12, 30, false)))
        .containsExactly("block 5,10 12x30");
    assertThat(blank(WINDOWS).show(rectangle(5, 10, 12, 30, true)))
        .containsExactly("fill 5,10 12x30");
    assertThat(blank(WINDOWS).show(rectangle(0, 10, 40, 50, true)))
        .containsExactly("fill 0,10 40x50");
  }

  @Test
  void aScrollOfAnyDistanceWritesOnlyTheNewRowsAndStartsAgainAtTheEnd() {
    byte[] scroll = new byte[10 * 200];
    new Random(2).nextBytes(scroll);
    Ram ram = new Ram(10, 30, 50, SPANS.withScroll(25));
    ram.show(Arrays.copyOfRange(scroll, 0, 300));

    assertThat(ram.show(Arrays.copyOfRange(scroll, 10, 310)))
        .containsExactly("origin 1", "span 290+10");
    assertThat(ram.show(Arrays.copyOfRange(scroll, 200, 500)))
        .containsExactly("origin 20", "span 110+190");
    assertThat(ram.show(Arrays.copyOfRange(scroll, 130, 430)))
        .as("still in the RAM")
        .containsExactly("origin 13");
    assertThat(ram.show(Arrays.copyOfRange(scroll, 210, 510)))
        .containsExactly("origin 0", "span 0+300");
    assertThat(ram.show(Arrays.copyOfRange(scroll, 180, 480)))
        .as("downwards")
        .startsWith("origin 20");
  }

  @Test
  void aPreparedPlanIsUsedOnlyForItsOwnPictureAndStartingPoint() {
    Planning planning = new Planning(40, 60, 60, SPANS);
    Ram ram = new Ram(40, 60, 60, SPANS);
    byte[] blank = new byte[2400];
    byte[] box = rectangle(0, 0, 40, 2, false);
    Plan first = planning.take(blank);
    first.applyTo(ram);

    planning.prepare(box);
    Plan second = planning.take(box);
    second.applyTo(ram);
    assertThat(second).as("the prepared one").isNotSameAs(first);

    planning.prepare(box); // nothing to do, until another picture comes between
    planning.take(blank).applyTo(ram);
    planning.take(box).applyTo(ram);
    assertThat(ram.steps).containsExactly("span 0+2400", "span 0+80", "span 0+80", "span 0+80");
  }

  @Test
  void anySequenceArrivesAndNoPlanCostsMoreThanARedraw() {
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed * 7919L);
      int stride = 1 + random.nextInt(random.nextBoolean() ? 12 : 130);
      int rows = 1 + random.nextInt(50);
      Costs costs =
          List.of(
                  SPANS,
                  COLUMNS,
                  WINDOWS,
                  WINDOWS.withBlocks(20, 36, 30),
                  Costs.of(ByteCosts.of(10), 50))
              .get(seed % 5)
              .withScroll(25);
      Ram ram = new Ram(stride, rows, rows + random.nextInt(60), costs);

      byte[] picture = new byte[stride * rows];
      for (int frame = 0; frame < 12; frame++) {
        change(picture, stride, random);
        ram.show(picture);
        Ram redrawn = new Ram(stride, rows, rows, costs);
        redrawn.show(picture);
        assertThat(ram.plan.cost())
            .as("seed %d", seed)
            .isLessThanOrEqualTo(redrawn.plan.cost() + costs.scroll());
      }
    }
  }

  private static void change(byte[] picture, int stride, Random random) {
    int rows = picture.length / stride;
    int shift = random.nextInt(3) == 0 ? stride * random.nextInt(rows) : 0;
    boolean up = random.nextBoolean();
    System.arraycopy(picture, up ? shift : 0, picture, up ? 0 : shift, picture.length - shift);
    for (int boxes = random.nextInt(5); boxes > 0; boxes--) {
      int width = random.nextInt(4) == 0 ? stride : 1 + random.nextInt(Math.min(stride, 8));
      int left = random.nextInt(stride - width + 1);
      int top = random.nextInt(rows);
      int plain = random.nextInt(512);
      for (int y = top + random.nextInt(rows - top); y >= top; y--) {
        for (int x = left; x < left + width; x++) {
          picture[y * stride + x] = (byte) (plain < 256 ? plain : random.nextInt());
        }
      }
    }
  }
}
