/** The demo, in pictures or in text. */
@NullMarked
package org.lcdbus.cli.demo;

import org.jspecify.annotations.NullMarked;
