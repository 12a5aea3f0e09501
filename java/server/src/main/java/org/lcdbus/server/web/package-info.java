/** A web server with its guards. It knows no panel. */
@NullMarked
package org.lcdbus.server.web;

import org.jspecify.annotations.NullMarked;
