/** What the wiring guide and the simulator both know of a cable. */
@NullMarked
package org.lcdbus.internal.wiring;

import org.jspecify.annotations.NullMarked;
