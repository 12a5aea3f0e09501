package org.lcdbus.backends;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.lcdbus.backends.Request.Call;

/** The commands that share a running module, each in a process of its own. */
@Tag("command")
class CommandsInTurnTest extends BackEndCase {
  static final String ANY = "ftdi://ftdi:232h/1";

  String run(int status, String words) throws Exception {
    Object[] all = (words + " -m " + SMALL.name() + " -d " + ANY).split(" ");
    try (Command command = new Command(host(), folder, all)) {
      command.assertEndsWith(status);
      return command.errors();
    }
  }

  @Test
  void twoProcessesEachWriteTheirOwnRow() throws Exception {
    Adapter adapter = adapter(SMALL, "FT1");
    run(0, "text --row 0 first");
    run(0, "text --row 1 second --keep");
    assertThat(adapter.text()).startsWith("first   ", "second  ");
    assertThat(adapter.violations()).isEmpty();
  }

  @Test
  void anAddressThatFitsSeveralAdaptersIsRefusedWithNoneClaimed() throws Exception {
    Adapter first = adapter(SMALL, "FT1");
    Adapter second = adapter(SMALL, "FT2");
    assertThat(run(2, "clear")).contains("FT1", "FT2");
    assertThat(first.count(Call.USB_CLAIM) + second.count(Call.USB_CLAIM)).isZero();
  }
}
