package org.lcdbus.server.page;

import java.util.ArrayList;
import java.util.List;
import org.lcdbus.server.web.Route;

/** Serves the page's files. They are the same for every panel, so they need no token. */
public final class Page {
  private static final List<String> PARTS =
      List.of(
          "page.css",
          "page.js",
          "api.js",
          "controls.js",
          "dom.js",
          "glass.js",
          "poll.js",
          "readout.js");

  private Page() {}

  /** Returns the routes of the API that the page uses, followed by the page's own. */
  public static List<Route> over(List<Route> api) {
    List<Route> routes = new ArrayList<>(api);
    routes.add(Route.resource("/", Page.class, "index.html"));
    PARTS.forEach(name -> routes.add(Route.resource("/" + name, Page.class, name)));
    return List.copyOf(routes);
  }
}
