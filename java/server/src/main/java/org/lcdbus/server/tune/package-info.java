/**
 * The page of {@code lcdbus tune --guided}. It carries questions and answers, and decides nothing.
 */
@NullMarked
package org.lcdbus.server.tune;

import org.jspecify.annotations.NullMarked;
