// Turns what the operator does into requests, and reports how each one ended.

import { NO_ANSWER, send } from "./api.js";
import { byId, setChildren, setText } from "./dom.js";
import { formatTime } from "./readout.js";

const MOST_TEXT_ROWS = 4;

let afterRequest;
let lastFile;

/** Offers what this module and cable can do, and hides the rest. */
export function offerControls(status) {
  const { columns, rows } = status;
  byId("controls").disabled = false;
  setChildren("patterns", "button", status.patterns);
  byId("picture").hidden = !status.graphic;
  byId("verify").hidden = !status.canRead;
  byId("backlight").hidden = !status.hasBacklight;
  byId("display").setAttribute("aria-checked", status.displayOn);
  byId("backlight").setAttribute("aria-checked", status.backlightOn);
  byId("text").rows = Math.min(rows, MOST_TEXT_ROWS);
  setText("text-size", `${columns} columns × ${rows} ${rows === 1 ? "row" : "rows"}`);
}

export function disableControls() {
  byId("controls").disabled = true;
  setText("result", "");
}

/** Makes the controls work. The function given is called after each request. */
export function connectControls(refresh) {
  afterRequest = refresh;
  byId("patterns").addEventListener("click", ({ target }) => {
    if (target.matches("button")) {
      const name = target.textContent;
      act(`Pattern ${name}`, () => send("PUT", `pattern/${encodeURIComponent(name)}`));
    }
  });
  byId("clear").addEventListener("click", () => act("Clear", () => send("DELETE", "frame")));
  byId("verify").addEventListener("click", () =>
    act("Verify", () => send("POST", "verify"), () => "the module holds what was sent"));
  connectSwitch("display");
  connectSwitch("backlight");
  connectText();
  connectFile();
  connectDrop();
}

function connectSwitch(id) {
  const button = byId(id);
  button.addEventListener("click", () => {
    const on = button.getAttribute("aria-checked") !== "true";
    const word = on ? "on" : "off";
    button.setAttribute("aria-checked", on); // the next status corrects it if the request fails
    act(`${button.textContent} ${word}`, () => send("PUT", id, word));
  });
}

function connectText() {
  byId("text-form").addEventListener("submit", (event) => {
    event.preventDefault();
    act("Text", () => send("PUT", "text", byId("text").value));
  });
  byId("text").addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      byId("text-form").requestSubmit();
    }
  });
}

function connectFile() {
  byId("file").addEventListener("change", ({ target }) => {
    const [file] = target.files;
    target.value = ""; // or the same file could not be chosen twice
    if (file) {
      showPicture(file);
    }
  });
  byId("again").addEventListener("click", () => showPicture(lastFile));
}

/** The whole page takes files, since a browser would leave it for one that missed its target. */
function connectDrop() {
  const carriesFiles = (event) => event.dataTransfer.types.includes("Files");
  const highlight = (on) => document.body.classList.toggle("dragging", on);
  document.addEventListener("dragover", (event) => {
    if (carriesFiles(event)) {
      event.preventDefault();
      highlight(!byId("picture").hidden && !byId("controls").disabled);
    }
  });
  document.addEventListener("dragleave", () => highlight(false));
  document.addEventListener("drop", (event) => {
    highlight(false);
    if (!carriesFiles(event)) {
      return;
    }
    event.preventDefault();
    const { files } = event.dataTransfer;
    if (files.length === 1) {
      showPicture(files[0]);
    } else {
      report("", "Drop one picture at a time.");
    }
  });
}

function showPicture(file) {
  lastFile = file;
  byId("again").disabled = false;
  const options = new URLSearchParams({
    fit: byId("fit").value,
    dither: byId("dither").value,
    rotate: byId("rotate").value,
    invert: byId("invert").checked,
  });
  act(file.name, async () => {
    // An upload that cannot read its file would look like a server that does not answer.
    await file.slice(0, 1).arrayBuffer().catch(() => {
      throw new Error("it is a folder, or it has changed or gone; choose the file again");
    });
    return send("PUT", `frame?${options}`, file);
  });
}

async function act(name, request, describe = describeChange) {
  report(`${name}…`, "");
  try {
    report(`${name}: ${describe(await request())}`, "");
  } catch (failure) {
    const doubt = failure.code === NO_ANSWER ? ", so the panel may or may not have changed" : "";
    report("", `${name}: ${failure.message}${doubt}`);
  }
  afterRequest();
}

function describeChange({ frames, micros, timing, notices }) {
  const what = frames > 1 ? `${frames} frames` : "done";
  return [`${what} in ${formatTime(micros)} on the link (${timing})`, ...notices].join("\n");
}

function report(result, error) {
  setText("result", result);
  setText("error", error);
}
