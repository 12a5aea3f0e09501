// Follows the station, and gives it what is scanned, typed or pressed.

import { NEEDS_TOKEN, NO_ANSWER, fetchStatus, send } from "./api.js";
import { showBoard } from "./board.js";
import { byId, setText } from "./dom.js";
import { showLook } from "./look.js";
import { poll } from "./poll.js";
import { connectToken } from "./token.js";

const FOLLOW_MILLIS = 200;
const RETRY_MILLIS = 1000;

const buttons = Array.from(document.querySelectorAll("button[data-line]"));
const refresh = poll(update);
const askForToken = connectToken(showTokenForm, refresh);
let unanswered = 0;

byId("scan-form").addEventListener("submit", (event) => {
  event.preventDefault();
  submitScan();
});
byId("scan").addEventListener("blur", () => setTimeout(focusScan));
window.addEventListener("focus", focusScan);
document.addEventListener("keydown", pressKey);
for (const button of buttons) {
  button.addEventListener("click", () => press(button));
}

async function update() {
  try {
    const status = await fetchStatus();
    await showLook(status);
    showBoard(status);
    showPart("station", "");
    focusScan();
    return FOLLOW_MILLIS;
  } catch (failure) {
    if (failure.code === NEEDS_TOKEN) {
      askForToken();
      return null;
    }

    // The tiles go, since an old verdict could be taken for a new unit's.
    showPart("", failure.code === NO_ANSWER
      ? "The station does not answer. Is lcdbus station running? This page keeps trying."
      : failure.message);
    return RETRY_MILLIS;
  }
}

function showTokenForm(complaint) {
  showPart("token-form", complaint);
}

function showPart(id, outage) {
  setText("outage", outage);
  for (const part of ["station", "token-form"]) {
    byId(part).hidden = part !== id;
  }
}

function focusScan() {
  if (!byId("station").hidden) {
    byId("scan").focus({ preventScroll: true });
  }
}

/** A scanner may end a code with Tab in place of Enter. */
function pressKey(event) {
  const button = buttons.find((each) => each.dataset.key === event.key);
  if (byId("station").hidden || event.altKey || event.ctrlKey || event.metaKey) {
    return;
  }
  if (event.key === "Tab") {
    event.preventDefault();
    submitScan();
  } else if (button) {
    event.preventDefault();
    if (!event.repeat) {
      press(button);
    }
  }
}

/** A key that bounces must not judge the next socket before the operator has seen its turn. */
function press(button) {
  if (unanswered === 0) {
    enter(button.dataset.line);
  }
}

function submitScan() {
  const line = byId("scan").value;
  byId("scan").value = "";
  if (line.trim() !== "") {
    enter(line);
  }
}

async function enter(line) {
  unanswered++;
  try {
    const status = await send("POST", "line", line);
    await showLook(status);
    showBoard(status);
    setText("refusal", "");
  } catch (failure) {
    setText("refusal", `REFUSED: ${failure.message}`);
  } finally {
    unanswered--;
    refresh();
  }
}
