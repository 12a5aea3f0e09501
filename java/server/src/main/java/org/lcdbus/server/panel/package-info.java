/** The panel as an instrument, and the limits on what is sent to it. It knows no protocol. */
@NullMarked
package org.lcdbus.server.panel;

import org.jspecify.annotations.NullMarked;
