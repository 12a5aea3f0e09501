// Follows the server's status, and asks for the token if the server wants one.

import { NEEDS_TOKEN, NO_ANSWER, fetchStatus } from "./api.js";
import { connectControls, disableControls, offerControls } from "./controls.js";
import { byId } from "./dom.js";
import { followGlass, markGlassStale } from "./glass.js";
import { poll } from "./poll.js";
import { showLive, showOutage, showStatus } from "./readout.js";
import { connectToken } from "./token.js";

const CHANGING_MILLIS = 200;
const STILL_MILLIS = 500;
const RETRY_MILLIS = 2000;

const refresh = poll(update);
connectControls(refresh);
const askForToken = connectToken(showTokenForm, refresh);

async function update() {
  try {
    const status = await fetchStatus();
    showPart("panel");
    offerControls(status);
    showStatus(status);
    const changed = await followGlass(status);
    showLive(status);
    return changed ? CHANGING_MILLIS : STILL_MILLIS;
  } catch (failure) {
    markGlassStale();
    return explain(failure);
  }
}

function explain(failure) {
  if (failure.code === NEEDS_TOKEN) {
    askForToken();
    return null;
  }
  if (failure.code === NO_ANSWER) {
    disableControls();
    showOutage("bad", "No server",
      "The server does not answer. Is lcdbus serve running? This page keeps trying.");
  } else {
    showOutage("bad", "Server error", failure.message);
  }
  return RETRY_MILLIS;
}

function showTokenForm(complaint) {
  disableControls();
  showOutage("warn", "Token needed", complaint);
  showPart("token-form");
}

function showPart(id) {
  for (const part of ["panel", "token-form"]) {
    byId(part).hidden = part !== id;
  }
}
