package org.lcdbus.server.page;

import java.util.ArrayList;
import java.util.List;
import org.lcdbus.server.web.Route;

/** Serves a page's files. They are the same for every panel, so they need no token. */
public final class Page {
  /** What every page may load, besides its own files. */
  private static final List<String> SHARED =
      List.of("page.css", "api.js", "dom.js", "poll.js", "token.js");

  private Page() {}

  /** Returns the routes of the panel's API, followed by those of the panel's page. */
  public static List<Route> over(List<Route> api) {
    return over(api, Page.class, "page.js", "controls.js", "glass.js", "readout.js");
  }

  /** Returns an API's routes, and then {@code index.html} and other files beside a class. */
  public static List<Route> over(List<Route> api, Class<?> beside, String... parts) {
    List<Route> routes = new ArrayList<>(api);
    routes.add(Route.resource("/", beside, "index.html"));
    SHARED.forEach(name -> routes.add(Route.resource("/" + name, Page.class, name)));
    for (String name : parts) {
      routes.add(Route.resource("/" + name, beside, name));
    }
    return List.copyOf(routes);
  }
}
