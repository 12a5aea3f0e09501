// Puts the server's status, and the state of the connection to it, into words.

import { byId, setChildren, setText } from "./dom.js";

const LATENCY = "Latency runs from a whole request to its last byte on the pins";

export function showStatus(status) {
  document.title = `${status.module} – lcdbus`;
  setText("module", status.module);
  setText("identity", `${status.controller} on ${status.device}, ${status.wiring} wiring`);
  showCaption(status);
  showActivity(status);
  setChildren("notices", "li", [...status.notices].reverse());
  byId("notices-card").hidden = status.notices.length === 0;
}

/** Marks the page as up to date, and says how the panel itself fares. */
export function showLive({ connected, displayOn, hasBacklight, backlightOn }) {
  const remarks = [!displayOn && "Display off", hasBacklight && !backlightOn && "Backlight off"];
  setText("remarks", remarks.filter(Boolean).join(", "));
  byId("panel").classList.remove("stale");
  if (connected) {
    showState("good", "Connected", "");
  } else {
    showState("warn", "Panel disconnected",
      "The server has lost the panel and keeps trying to reach it. Check the cable and the power.");
  }
}

/** Says why there is no status, and marks what is on the page as old. */
export function showOutage(tone, state, explanation) {
  byId("panel").classList.add("stale");
  setText("remarks", "Out of date");
  showState(tone, state, explanation);
}

export function formatTime(micros) {
  const millis = micros / 1000;
  return millis < 999.5 ? `${figure(millis)} ms` : `${figure(millis / 1000)} s`;
}

function showState(tone, state, explanation) {
  byId("state").dataset.tone = tone;
  setText("state", state);
  setText("trouble", explanation);
}

function showCaption({ simulated }) {
  setText("source", simulated ? "Simulated glass" : "What was sent");
  setText("source-note", simulated
    ? "No real panel is driven."
    : "A drawing of the requests. The real glass may differ.");
}

function showActivity(status) {
  setText("rate", `${figure(status.updatesPerSecond)} /s`);
  setText("median", status.updates ? formatTime(status.medianMicros) : "–");
  setText("p99", status.updates ? formatTime(status.p99Micros) : "–");
  for (const count of ["updates", "failures", "reconnections"]) {
    setText(count, status[count].toLocaleString("en"));
  }
  setText("latency-note", status.simulated
    ? `${LATENCY}. Here it is the time that this computer takes to simulate them.`
    : `${LATENCY}.`);
}

function figure(number) {
  return number.toLocaleString("en", { maximumSignificantDigits: 3 });
}
