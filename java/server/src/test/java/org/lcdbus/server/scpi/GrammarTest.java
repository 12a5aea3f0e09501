package org.lcdbus.server.scpi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcdbus.server.scpi.Bench.NO_ERROR;
import static org.lcdbus.server.scpi.Bench.block;

import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The message format of IEEE 488.2 and SCPI, over a socket. */
class GrammarTest {
  private final Bench bench = new Bench(Bench.CHARACTER);
  private Bench.Client client;

  @BeforeEach
  void connect() throws IOException {
    client = bench.connect();
  }

  @AfterEach
  void close() throws IOException {
    bench.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          system:version?;:SYST:VERS?;:sYsT:VERSION?    => 1999.0;1999.0;1999.0
          SYST:ERR:NEXT?;COUN?                          => 0,"No error";0
          DISP:INV ON;*OPC?;ROT 90;INV?;ROT?            => 1;1;90
          DISP:INV ON;:FONT:INV?;:DISP:INV?             => AUTO;1
          DISP OFF;:DISP:STAT?;STAT 1;:DISP?            => 0;1
          DISP:INV 0.4;INV?;INV -2;INV?;INV oFf;INV?    => 0;1;0
          *ESE +1.6E1;*ESE?;*ESE .5e+1;*ESE?            => 16;5
          *ESE 1 E 1;*ESE?;*ESE 2.;*ESE?;*ESE 6.5;*ESE? => 10;2;7
          *ESE #hfF;*ESE?;*ESE #Q17;*ESE?;*ESE #B11;*ESE? => 255;15;3
          FONT:CHAR 'a''b";c';CHAR?                     => "a'b"";c"
          FONT:CHAR "a""b'#15";CHAR?                    => "a""b'#15"
          DISP:FIT stretch;FIT?;FIT Cov;FIT?            => STR;COV
          DISP:DITH 'floyd-steinberg';DITH?             => FLOY
          FONT:ORD rows_lsb;ORD?;ORD COL;ORD?           => ROWS_LSB;COL
          DISP:FPS 2.5E1;FPS?;FPS auto;FPS?             => 25;AUTO
          *OPC? ; ;*OPC?;                               => 1;1
          """)
  void understands(String message, String reply) throws IOException {
    assertThat(client.query(message)).isEqualTo(reply);
    assertThat(client.query("SYST:ERR?")).isEqualTo(NO_ERROR);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          DISP:CLE&                  => -101
          DISP::CLE                  => -102
          :*RST                      => -102
          "text"                     => -102
          DISP:TEXT 0,               => -102
          DISP:TEXT ,"a"             => -102
          DISP:TEXT 0 "a"            => -103
          DISP:TEXT 0,'it's'         => -103
          DISP:TEXT 0,it's           => -104
          DISP:DATA /etc/passwd      => -104
          DISP:DATA "logo.png"       => -104
          DISP:PATT 3                => -104
          *ESE ON                    => -104
          DISP:CLE 1                 => -108
          *IDN? 1                    => -108
          DISP:PATT                  => -109
          DISP:TEXT 0                => -109
          DISP:DATA#11a              => -111
          DISP:ABCDEFGHIJKLM         => -112
          DISPL:CLE                  => -113
          DIS:CLE                    => -113
          DISP:CLE?                  => -113
          DISP:INV ON;DISP:CLE       => -113
          *ESE 1.2.3                 => -121
          *ESE 5V                    => -138
          DISP:DATA #0a"b            => -161
          DISP:DATA #41              => -161
          *ESE 256                   => -222
          *ESE 1E999                 => -222
          DISP:TEXT 2,"a"            => -222
          DISP:TEXT -1,"a"           => -222
          DISP:STAT MAYBE            => -224
          DISP:PATT BLA              => -224
          DISP:ROT 45                => -224
          DISP:FIT CONTA             => -224
          """)
  void refusesAndChangesNothing(String message, String code) throws IOException {
    assertThat(client.errorOf(message)).startsWith(code + ",\"");
    assertThat(client.query("SYST:ERR?")).isEqualTo(NO_ERROR);
    assertThat(bench.revision()).isZero();
  }

  @Test
  void aCommandErrorSkipsTheRestOfTheMessageAndAnExecutionErrorDoesNot() throws IOException {
    String trap = "\nDISP:TEXT 1,'trap'\n";
    assertThat(client.query("*OPC?;OOPS;*OPC?;DISP:DATA " + block(trap) + ",\"" + trap + "\""))
        .isEqualTo("1");
    assertThat(client.query("*ESE 999;SYST:ERR:COUN?")).isEqualTo("2");
    assertThat(bench.revision()).isZero();
  }

  @Test
  void takesCarriageReturnsBlankLinesTabsAndAByteOrderMark() throws IOException {
    assertThat(client.query("\u00EF\u00BB\u00BF*OPC?\r")).isEqualTo("1");
    assertThat(client.errorOf("\r\n\n \tDISP:TEXT\t1 , 'a;b' \r")).isEqualTo(NO_ERROR);
    assertThat(bench.row(1)).isEqualTo("a;b");
  }

  @Test
  void textIsUtf8OrElseLatin1() throws IOException {
    assertThat(client.query("FONT:CHAR '\u00C2\u00B0';CHAR?;CHAR '\u00B0';CHAR?"))
        .isEqualTo("\"°\";\"°\"");
  }

  @Test
  void anErrorIsOneShortLineOfAscii() throws IOException {
    assertThat(client.errorOf("DISP:PATT '\"\u00E4\n" + "x".repeat(999) + "'"))
        .startsWith("-224,\"Illegal parameter value;unknown pattern '\"\"<U+00E4> xx")
        .hasSize("-224,\"\"".length() + 255 + 1);
    assertThat(client.errorOf("DISP:INV ON;SYST:ERR?")).endsWith("write :SYST:ERR?\"");
    assertThat(client.errorOf("\u00FF\u00FE*\0C\0L\0S\0")).contains("UTF-16");
  }
}
