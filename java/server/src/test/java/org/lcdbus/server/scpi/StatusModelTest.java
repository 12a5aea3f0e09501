package org.lcdbus.server.scpi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcdbus.server.scpi.Bench.NO_ERROR;

import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The error queue and the status registers, and whose they are. */
class StatusModelTest {
  private final Bench bench = new Bench(Bench.CHARACTER);

  @AfterEach
  void close() throws IOException {
    bench.close();
  }

  @Test
  void eachKindOfEventSetsItsBitUntilThatIsRead() throws IOException {
    Bench.Client client = bench.connect();
    assertThat(client.query("*ESR?;*OPC;*WAI;*ESR?;*ESR?")).isEqualTo("0;1;0");
    assertThat(client.query("OOPS\n*ESR?;*ESE 999;*ESR?")).isEqualTo("32;16");
  }

  @Test
  void theStatusByteSumsUpWhatIsEnabled() throws IOException {
    Bench.Client client = bench.connect();
    assertThat(client.query("*STB?;*STB?")).isEqualTo("0;16");
    assertThat(client.query("OOPS\n*STB?")).isEqualTo("4");
    assertThat(client.query("*ESE 32;*STB?")).isEqualTo("36");
    assertThat(client.query("*SRE 96;*STB?;*SRE?")).isEqualTo("100;32");
    assertThat(client.query("*RST;*STB?")).isEqualTo("100");
    assertThat(client.query("*CLS;*STB?;*ESE?;*SRE?")).isEqualTo("0;32;32");
  }

  @Test
  void aFullQueueKeepsTheOldestErrorsAndSaysSo() throws IOException {
    Bench.Client client = bench.connect();
    for (int i = 0; i < 40; i++) {
      client.send("OOPS" + i + "\n");
    }
    assertThat(client.query("SYST:ERR:COUN?;*ESR?")).isEqualTo("32;40");
    for (int i = 0; i < 31; i++) {
      assertThat(client.query("SYST:ERR?")).isEqualTo("-113,\"Undefined header;OOPS" + i + "\"");
    }
    assertThat(client.query("SYST:ERR?;ERR?")).isEqualTo("-350,\"Queue overflow\";" + NO_ERROR);
  }

  @Test
  void anOutageIsQuestionableAndStaysAnEventWhenItIsOver() throws IOException {
    Bench.Client client = bench.connect();
    assertThat(client.query("STAT:QUES:ENAB 65535;ENAB?;COND?;:STAT:OPER:ENAB 2;ENAB?;EVEN?"))
        .isEqualTo("32767;0;2;0");
    bench.inject("unplugged");
    assertThat(client.errorOf("DISP:TEXT 0,'a'")).startsWith("-240,\"Hardware error;");
    assertThat(client.query("*STB?;STAT:QUES:COND?")).isEqualTo("8;512");
    bench.simulator(
        sim -> {
          sim.mend();
          return sim;
        });
    assertThat(client.query("DISP:TEXT 0,'b';:STAT:QUES:COND?;EVEN?;EVEN?")).isEqualTo("0;512;0");
    assertThat(client.query("STAT:PRES;QUES:ENAB?;:STAT:OPER:ENAB?")).isEqualTo("0;0");
  }

  @Test
  void clientsThatAreConnectedTogetherKeepTheirOwnErrorsAndSettings() throws IOException {
    Bench.Client first = bench.connect();
    assertThat(first.query("DISP:INV ON;ROT 1;*OPC?")).isEqualTo("1");
    Bench.Client second = bench.connect();
    assertThat(second.query("SYST:ERR?;:DISP:INV?;*CLS")).isEqualTo(NO_ERROR + ";0");
    assertThat(first.query("SYST:ERR?")).startsWith("-224");
    bench.sendOnce("OOPS\n");
    assertThat(bench.queryOnce("*OPC?")).isEqualTo("1");
    assertThat(second.query("SYST:ERR?")).isEqualTo(NO_ERROR);
  }

  @Test
  void aConnectionForEachCommandFindsTheErrorsOfThoseBefore() throws IOException {
    bench.sendOnce("FIRST\n");
    bench.sendOnce("SECOND\n");
    assertThat(bench.connect().errorOf("DISP:CLE")).as("its own").isEqualTo(NO_ERROR);
    assertThat(bench.queryOnce("*ESR?")).isEqualTo("32");
    assertThat(bench.queryOnce("SYST:ERR?")).contains("FIRST");
    assertThat(bench.queryOnce("*ESR?;SYST:ERR?")).startsWith("0;").contains("SECOND");
    assertThat(bench.queryOnce("SYST:ERR?")).isEqualTo(NO_ERROR);
    bench.sendOnce("THIRD\n");
    bench.sendOnce("*CLS\n");
    assertThat(bench.queryOnce("SYST:ERR?")).isEqualTo(NO_ERROR);
  }

  @Test
  void aConnectionForEachCommandHasThemAllRunInOrder() throws IOException {
    for (int i = 0; i < 100; i++) {
      bench.sendOnce("DISP:TEXT 0,'step " + i + "'\n");
    }
    assertThat(bench.queryOnce("*OPC?")).isEqualTo("1");
    assertThat(bench.revision()).isEqualTo(100);
    assertThat(bench.row(0)).isEqualTo("step 99");
  }
}
