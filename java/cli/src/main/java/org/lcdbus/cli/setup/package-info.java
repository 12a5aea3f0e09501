/** The commands that help to connect a module, and open no device. */
@NullMarked
package org.lcdbus.cli.setup;

import org.jspecify.annotations.NullMarked;
