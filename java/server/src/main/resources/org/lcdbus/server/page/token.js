// Asks for the server's token, in the form "token-form" with its field "token".

import { hasToken, setToken } from "./api.js";
import { byId } from "./dom.js";

/**
 * Returns the function to call when the server wants its token. "asking" gets a complaint about
 * the last token, or an empty one, and must show the form. "retry" follows each new token.
 */
export function connectToken(asking, retry) {
  function ask(complaint) {
    setToken("");
    asking(complaint);
    byId("token").focus();
  }

  byId("token-form").addEventListener("submit", (event) => {
    event.preventDefault();
    const token = byId("token").value.trim();
    byId("token").value = "";
    if (/^[!-~]+$/u.test(token)) {
      setToken(token);
      retry();
    } else {
      ask("A token has only ASCII letters, digits and signs, with no space.");
    }
  });
  return () => ask(hasToken() ? "The server refused that token." : "");
}
