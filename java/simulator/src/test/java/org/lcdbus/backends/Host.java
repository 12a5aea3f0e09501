package org.lcdbus.backends;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The system that a child process runs on. The test itself always runs on Linux. */
enum Host {
  LINUX,
  WINE;

  /** Prepares a JVM that finds its devices in the folder, once the stand-ins are built. */
  ProcessBuilder java(Path folder, String mainClass, List<String> arguments) throws IOException {
    return this == LINUX
        ? StandIns.java(folder, mainClass, arguments)
        : Wine.java(Wine.jre(), folder, mainClass, arguments);
  }

  /** Returns the name by which a child knows a file. */
  String path(Path file) {
    return this == LINUX ? file.toString() : Wine.path(file);
  }

  /** Listens where a stand-in's channel looks for the device with this path. */
  ServerSocketChannel listen(Path path) throws IOException {
    if (this == LINUX) {
      return ServerSocketChannel.open(StandardProtocolFamily.UNIX)
          .bind(UnixDomainSocketAddress.of(path));
    }
    ServerSocketChannel server =
        ServerSocketChannel.open(StandardProtocolFamily.INET)
            .bind(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0));
    Files.writeString(path, Integer.toString(server.socket().getLocalPort()));
    return server;
  }
}
