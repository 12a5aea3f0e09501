/** What the wiring guide and the simulator both know of a cable. */
@NullMarked
package org.lcdbus.wiring.internal;

import org.jspecify.annotations.NullMarked;
