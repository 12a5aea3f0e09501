// Shows the present question of guided tuning, and sends the user's choice for it.

import { NEEDS_TOKEN, NO_ANSWER, fetchFrame, fetchStatus, send } from "./api.js";
import { byId, setText } from "./dom.js";
import { poll } from "./poll.js";
import { connectToken } from "./token.js";

const BUSY_MILLIS = 100;
const ASKING_MILLIS = 500;
const RETRY_MILLIS = 2000;

const buttons = Array.from(document.querySelectorAll("[data-choice]"));

// The turn that the page shows, and whether it still waits for a choice.
let turn = 0;
let open = false;
let ended = false;

const refresh = poll(update);
const askForToken = connectToken(showTokenForm, refresh);
buttons.forEach((button) => button.addEventListener("click", () => choose(button.dataset.choice)));
document.addEventListener("keydown", pressKey);

async function update() {
  if (ended) {
    return null;
  }
  try {
    return await show(await fetchStatus());
  } catch (failure) {
    setOpen(false);
    if (failure.code === NEEDS_TOKEN) {
      askForToken();
      return null;
    }
    const gone = "The command does not answer. If it has ended, its terminal says why.";
    showState("bad", "Not connected", failure.code === NO_ANSWER ? gone : failure.message);
    turn = 0;
    return RETRY_MILLIS;
  }
}

/** Returns the time until the next look at the status. */
async function show(status) {
  setText("module", status.module);
  setText("device", status.device);
  if (status.end) {
    showEnd(status.end);
    return null;
  }
  if (status.asking && status.turn !== turn) {
    await showQuestion(status);
  }
  setOpen(status.asking);
  showState(open ? "good" : "warn", open ? "Watch the glass" : "Setting the module up", "");
  return open ? ASKING_MILLIS : BUSY_MILLIS;
}

async function showQuestion(status) {
  if (status.simulated) {
    const picture = await createImageBitmap(await fetchFrame());
    Object.assign(byId("glass"), { width: picture.width, height: picture.height });
    byId("glass").getContext("2d").drawImage(picture, 0, 0);
    picture.close();
  }
  byId("rehearsal").hidden = !status.simulated;
  setText("number", `Question ${status.question.number}`);
  setText("text", status.question.text);
  setText("setting", status.question.setting);
  showPart("guide");
  turn = status.turn;
}

function showEnd({ found, text }) {
  ended = true;
  setOpen(false);
  setText("verdict", found ? "A clean window was found" : "No window was chosen");
  setText("reason", text);
  showState(found ? "good" : "warn", "Finished", "");
  showPart("end");
  byId("end").focus();
}

function showTokenForm(complaint) {
  turn = 0;
  showState("warn", "Token needed", complaint);
  showPart("token-form");
}

function showState(tone, state, trouble) {
  byId("state").dataset.tone = tone;
  setText("state", state);
  setText("trouble", trouble);
}

function showPart(id) {
  for (const part of ["guide", "end", "token-form"]) {
    byId(part).hidden = part !== id;
  }
}

/** The buttons are never truly disabled, as that would take the focus from them. */
function setOpen(isOpen) {
  open = isOpen;
  byId("guide").setAttribute("aria-busy", !isOpen);
  buttons.forEach((button) => button.setAttribute("aria-disabled", !isOpen));
}

/** A key that is held down answers once, also where it would press the focused button again. */
function pressKey(event) {
  if (byId("guide").hidden || event.ctrlKey || event.altKey || event.metaKey) {
    return;
  }
  const button = buttons.find((one) => one.dataset.choice[0] === event.key.toLowerCase());
  if (event.repeat && event.key === "Enter") {
    event.preventDefault();
  } else if (button && !event.repeat) {
    button.click();
  }
}

async function choose(choice) {
  if (!open) {
    return;
  }
  setOpen(false);
  try {
    await send("POST", `answer/${choice}?turn=${turn}`);
    setText("error", "");
  } catch (failure) {
    setText("error", `Your answer was not taken: ${failure.message}.`);
  }
  refresh();
}
