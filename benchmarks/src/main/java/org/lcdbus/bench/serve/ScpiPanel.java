package org.lcdbus.bench.serve;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;
import java.util.OptionalLong;
import org.lcdbus.selftest.TestPattern;

/** A client over SCPI. Since {@code *OPC?} answers after a failure too, it asks for the error. */
public final class ScpiPanel implements Client {
  private static final byte[] NOTHING = {};
  private static final String COMPLETE = ";*OPC?;:SYST:ERR?\n";

  private final URI address;
  private final boolean verify;
  private Socket socket = new Socket(Proxy.NO_PROXY);
  private InputStream in = InputStream.nullInputStream();

  /** Takes {@code HOST:PORT}, and whether each change is to be read back. */
  public ScpiPanel(String address, boolean verify) {
    this.verify = verify;
    this.address = URI.create("scpi://" + address);
  }

  @Override
  public Answer show(byte[] file) throws IOException {
    String length = Integer.toString(file.length);
    return change("DISP:DATA #" + length.length() + length, file);
  }

  @Override
  public Answer pattern(TestPattern pattern) throws IOException {
    return change("DISP:PATT " + pattern, NOTHING);
  }

  @Override
  public Answer row(int row, String text) throws IOException {
    return change("DISP:TEXT " + row + ",\"" + text.replace("\"", "\"\"") + "\"", NOTHING);
  }

  @Override
  public Answer clear() throws IOException {
    return change("DISP:CLE", NOTHING);
  }

  @Override
  public Answer fetch() throws IOException {
    send("DISP:DATA?", NOTHING, COMPLETE);
    if (in.read() != '#') {
      throw new IOException("DISP:DATA? gave no block: " + line());
    }
    in.skipNBytes(Integer.parseInt(new String(in.readNBytes(in.read() - '0'), US_ASCII)));
    in.skipNBytes(1);
    return completion(line());
  }

  @Override
  public Answer identify() throws IOException {
    send("*IDN?", NOTHING, COMPLETE);
    String line = line();
    return completion(line.substring(line.indexOf(';') + 1));
  }

  @Override
  public void close() throws IOException {
    socket.close();
    socket = new Socket(Proxy.NO_PROXY);
  }

  private Answer change(String command, byte[] block) throws IOException {
    send(command, block, COMPLETE);
    return completion(line());
  }

  private static Answer completion(String line) throws IOException {
    Outcome outcome;
    if (line.matches("1;\\+?0,.*")) {
      outcome = Outcome.DONE;
    } else if (line.matches("1;-224,.*")) {
      outcome = Outcome.BAD_INPUT;
    } else if (line.matches("1;-(240|311),.*")) {
      outcome = Outcome.FAULT;
    } else {
      throw new IOException("SCPI answered " + line);
    }
    return new Answer(outcome, OptionalLong.empty());
  }

  private void send(String start, byte[] block, String end) throws IOException {
    if (!socket.isConnected()) {
      socket.connect(new InetSocketAddress(address.getHost(), address.getPort()), DEADLINE_MILLIS);
      socket.setTcpNoDelay(true);
      socket.setSoTimeout(DEADLINE_MILLIS);
      in = new BufferedInputStream(socket.getInputStream());
      if (verify) {
        socket.getOutputStream().write("DISP:VER:AUTO ON\n".getBytes(US_ASCII));
      }
    }
    ByteArrayOutputStream message = new ByteArrayOutputStream();
    message.writeBytes(start.getBytes(US_ASCII));
    message.writeBytes(block);
    message.writeBytes(end.getBytes(US_ASCII));
    message.writeTo(socket.getOutputStream());
  }

  private String line() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0) {
        throw new EOFException("the SCPI connection was closed");
      }
      line.append((char) next);
    }
    return line.toString();
  }
}
