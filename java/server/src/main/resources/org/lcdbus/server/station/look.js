// Shows the expected picture while the operator judges a glass, and a simulated unit's beside it.

import { fetchFrame } from "./api.js";
import { byId } from "./dom.js";

let shownFor = "";

export async function showLook({ phase, current, sockets, simulated }) {
  const unit = phase === "look" ? `${current} ${sockets[current - 1].serial}` : "";
  if (unit !== "" && unit !== shownFor) {
    await draw("expected", "expected");
    if (simulated) {
      await draw("actual", `glass/${current}`);
    }
  }
  shownFor = unit;
  byId("simulated-glass").hidden = !simulated;
  byId("look").hidden = unit === "";
}

async function draw(id, path) {
  const picture = await createImageBitmap(await fetchFrame(path));
  const canvas = Object.assign(byId(id), { width: picture.width, height: picture.height });
  canvas.style.setProperty("--aspect", picture.width / picture.height);
  canvas.getContext("2d").drawImage(picture, 0, 0);
  picture.close();
}
