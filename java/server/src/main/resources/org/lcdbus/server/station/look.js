// Shows the expected picture while the operator judges a glass, and a simulated unit's with it.

import { fetchFrame } from "./api.js";
import { byId } from "./dom.js";

const WIDE_ASPECT = 3;

let shownFor = "";
let drawn = Promise.resolve();

/** Settles once the pictures are those of the unit whose turn it is. */
export function showLook({ phase, current, sockets, simulated }) {
  const unit = phase === "look" ? `${current} ${sockets[current - 1].serial}` : "";
  if (unit !== shownFor) {
    shownFor = unit;
    byId("look").hidden = unit === "";
    byId("simulated-glass").hidden = !simulated;
    drawn = unit === "" ? Promise.resolve() : drawPictures(simulated ? [`glass/${current}`] : []);
  }
  return drawn;
}

async function drawPictures(glasses) {
  try {
    const files = await Promise.all(["expected", ...glasses].map((path) => fetchFrame(path)));
    const pictures = await Promise.all(files.map((file) => createImageBitmap(file)));
    const aspect = pictures[0].width / pictures[0].height;
    pictures.forEach((picture, index) => draw(byId(["expected", "actual"][index]), picture));
    byId("pictures").style.setProperty("--aspect", aspect);
    byId("pictures").classList.toggle("wide", aspect > WIDE_ASPECT);
  } catch (failure) {
    shownFor = "";
    throw failure;
  }
}

function draw(canvas, picture) {
  Object.assign(canvas, { width: picture.width, height: picture.height });
  canvas.getContext("2d").drawImage(picture, 0, 0);
}
