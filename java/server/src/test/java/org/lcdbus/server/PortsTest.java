package org.lcdbus.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lcdbus.server.web.Access;

class PortsTest {
  @Test
  void scpiStaysOnLoopbackUnlessItIsLetOut() throws UnknownHostException {
    InetAddress every = InetAddress.getByAddress(new byte[4]);
    Access open = new Access(every, Optional.of("long-enough"));
    assertThat(new PanelServer.Ports(open, 0, 0, false).scpiAddress().isLoopbackAddress()).isTrue();
    assertThat(new PanelServer.Ports(open, 0, 0, true).scpiAddress()).isEqualTo(every);
  }
}
