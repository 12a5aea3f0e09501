/** Finds a controller's family, and says what a module file asks of it. */
@NullMarked
package org.lcdbus.module.internal;

import org.jspecify.annotations.NullMarked;
