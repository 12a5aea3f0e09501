/** What every command shares: the terminal, arguments, JSON, errors and output files. */
@NullMarked
package org.lcdbus.cli.io;

import org.jspecify.annotations.NullMarked;
