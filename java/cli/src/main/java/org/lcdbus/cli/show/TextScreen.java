package org.lcdbus.cli.show;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.display.TextDisplay;

/**
 * Text that is laid out: the glyphs that must be in the module first, and the call that shows it.
 */
record TextScreen(@Nullable CgramImage glyphs, Consumer<TextDisplay> update) {}
