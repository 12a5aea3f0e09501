/** The panel's HTTP routes. */
@NullMarked
package org.lcdbus.server.http;

import org.jspecify.annotations.NullMarked;
