/**
 * The {@code lcdbus} command: a class per subcommand, which parses, calls the library and prints.
 * Its classes are public only to each other, and are no API for programs.
 */
@NullMarked
package org.lcdbus.cli;

import org.jspecify.annotations.NullMarked;
