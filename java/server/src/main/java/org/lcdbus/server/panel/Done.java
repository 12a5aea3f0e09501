package org.lcdbus.server.panel;

import java.util.List;

/**
 * A change whose last byte has been on the pins. The names are those of the JSON.
 *
 * @param revision the panel's after this change
 * @param frames 1, unless it was an animation
 * @param micros the time on the link, without the waits
 * @param timing {@code measured}, or on a simulator {@code modelled}
 */
public record Done(
    long revision,
    int frames,
    boolean verified,
    long micros,
    String timing,
    List<String> notices) {}
