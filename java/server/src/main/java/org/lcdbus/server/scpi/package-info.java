/** An instrument's commands on a raw socket, by IEEE 488.2 and SCPI-99. It only translates. */
@NullMarked
package org.lcdbus.server.scpi;

import org.jspecify.annotations.NullMarked;
