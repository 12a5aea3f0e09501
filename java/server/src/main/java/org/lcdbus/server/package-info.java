/** Starts and stops what {@code lcdbus serve} runs. */
@NullMarked
package org.lcdbus.server;

import org.jspecify.annotations.NullMarked;
