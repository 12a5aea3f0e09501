/** Rules that the server and the command line share, and that are no part of the library. */
@NullMarked
package org.lcdbus.server.common;

import org.jspecify.annotations.NullMarked;
