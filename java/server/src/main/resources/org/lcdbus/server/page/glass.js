// Keeps the picture of the glass up to date, at a whole-number zoom.

import { fetchFrame } from "./api.js";
import { byId, setText } from "./dom.js";

const MOST_ZOOM = 8;
const SHARE_OF_HEIGHT = 0.7;

const canvas = byId("glass");
const bezel = byId("bezel");
let drawn = null;

/** Fetches the picture if the status says that it may have changed, and tells whether it did. */
export async function followGlass(status) {
  const { module, device, revision, connected, reconnections, scrubs } = status;
  const mended = status.simulated ? [connected, reconnections, scrubs] : [];
  const wanted = JSON.stringify([module, device, revision, mended]);
  if (wanted === drawn) {
    return false;
  }
  draw(await createImageBitmap(await fetchFrame(), { colorSpaceConversion: "none" }), wanted);
  return true;
}

/** A server that has restarted unseen counts its revisions afresh, so an equal one proves nothing. */
export function markGlassStale() {
  drawn = null;
}

function draw(picture, name) {
  canvas.width = picture.width;
  canvas.height = picture.height;
  canvas.getContext("2d").drawImage(picture, 0, 0);
  picture.close();
  drawn = name;
  fitGlass();
}

/** The zoom counts the screen's own pixels, so that each dot is equally wide at any scaling. */
function fitGlass() {
  if (canvas.width === 0 || bezel.clientWidth === 0) {
    return;
  }
  const ratio = window.devicePixelRatio;
  const width = bezel.clientWidth - 2 * parseFloat(getComputedStyle(bezel).paddingLeft);
  const height = window.innerHeight * SHARE_OF_HEIGHT;
  const fits = Math.min(width / canvas.width, height / canvas.height, MOST_ZOOM);
  const zoom = Math.max(1, Math.floor(fits * ratio));
  canvas.style.width = `${canvas.width * zoom / ratio}px`;
  canvas.style.height = `${canvas.height * zoom / ratio}px`;
  setText("size", `${canvas.width} × ${canvas.height} pixels, zoom ${zoom}×`);
}

window.addEventListener("resize", fitGlass);
document.addEventListener("visibilitychange", markGlassStale);
