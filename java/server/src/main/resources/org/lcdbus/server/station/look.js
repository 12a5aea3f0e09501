// Shows the expected picture while the operator judges a glass, and a simulated unit's with it.

import { fetchFrame } from "./api.js";
import { byId, setText } from "./dom.js";

const MARGIN_DOTS = 4;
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
    const part = partToShow(pictures);
    pictures.forEach((picture, index) => draw(byId(["expected", "actual"][index]), picture, part));
    byId("pictures").style.setProperty("--aspect", part.width / part.height);
    byId("pictures").classList.toggle("wide", part.width / part.height > WIDE_ASPECT);
    setText("part", part.isWhole ? "" : " at its top left, and no more");
  } catch (failure) {
    shownFor = "";
    throw failure;
  }
}

/** A few glyphs on a large glass are only readable when the blank part is left out. */
function partToShow(pictures) {
  const { width, height } = pictures[0];
  const inked = { width: 0, height: 0 };
  for (const picture of pictures) {
    const { data } = draw(document.createElement("canvas"), picture, picture)
      .getImageData(0, 0, width, height);
    for (let dot = 0; dot < width * height; dot++) {
      if (data[4 * dot] < 255) {
        inked.width = Math.min(width, Math.max(inked.width, dot % width + MARGIN_DOTS));
        inked.height = Math.min(height, Math.max(inked.height, Math.floor(dot / width) + MARGIN_DOTS));
      }
    }
  }
  const share = inked.width * inked.height / (width * height);
  return share > 0 && share < 0.25 ? inked : { width, height, isWhole: true };
}

function draw(canvas, picture, { width, height }) {
  const context = Object.assign(canvas, { width, height }).getContext("2d");
  context.drawImage(picture, 0, 0);
  return context;
}
