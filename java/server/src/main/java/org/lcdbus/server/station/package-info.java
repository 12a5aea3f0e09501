/** A production station as a page. It only translates. */
@NullMarked
package org.lcdbus.server.station;

import org.jspecify.annotations.NullMarked;
