// Shows the prompt, a tile for each socket, and the shift's counts.

import { byId, setText } from "./dom.js";

const FAULTS_NAMED = 3;
const MOST_COLUMNS = 4;

export function showBoard(status) {
  byId("simulated").hidden = !status.simulated;
  byId("station").dataset.phase = status.phase;
  setText("prompt", [...status.problems, status.prompt].join(". "));
  setText("names", [
    status.module,
    status.operator && `Operator: ${status.operator}`,
    status.lot && `Lot: ${status.lot}`
  ].filter(Boolean).join(" · "));
  showTiles(status);
  showShift(status.shift);
}

function showTiles({ sockets, current }) {
  const tiles = byId("tiles");
  if (tiles.children.length !== sockets.length) {
    const rows = Math.ceil(sockets.length / MOST_COLUMNS);
    tiles.replaceChildren(...sockets.map(() => byId("tile").content.cloneNode(true)));
    tiles.style.setProperty("--columns", Math.ceil(sockets.length / rows));
    tiles.style.setProperty("--rows", rows);
  }
  sockets.forEach((socket, index) => {
    const tile = tiles.children[index];
    tile.dataset.word = socket.word;
    tile.setAttribute("aria-current", socket.socket === current);
    tile.style.setProperty("--letters", socket.word.length);
    fill(tile, {
      number: `Socket ${socket.socket}`,
      word: socket.word,
      serial: socket.serial,
      retest: socket.earlier ? `RETEST after ${socket.earlier}` : "",
      remark: socket.remark
    });
  });
}

function fill(tile, texts) {
  for (const [name, text] of Object.entries(texts)) {
    const part = tile.querySelector(`.${name}`);
    if (part.textContent !== text) {
      part.textContent = text;
    }
  }
}

function showShift(shift) {
  const start = shift.start && new Date(shift.start).toLocaleTimeString([], { timeStyle: "short" });
  const faults = shift.faults.slice(0, FAULTS_NAMED).map(({ name, count }) => `${name} (${count})`);
  setText("count-label", start ? `Units since ${start}` : "Units");
  setText("count", String(shift.count));
  setText("yield", shift.firstPassPercent === null ? "–" : `${shift.firstPassPercent.toFixed(1)}%`);
  setText("retests", String(shift.retests));
  setText("faults", faults.join(", ") || "none");
}
