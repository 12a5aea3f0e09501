// Text from users and from the server enters the page only through these functions, as text.

export function byId(id) {
  return document.getElementById(id);
}

/** Leaves equal text alone, so that a selection lasts and a screen reader does not repeat it. */
export function setText(id, text) {
  if (byId(id).textContent !== text) {
    byId(id).textContent = text;
  }
}

/** Gives an element one child for each text. Equal children stay, and so keep the focus. */
export function setChildren(id, tag, texts) {
  const old = Array.from(byId(id).children, (child) => child.textContent);
  if (JSON.stringify(old) !== JSON.stringify(texts)) {
    byId(id).replaceChildren(
      ...texts.map((text) => Object.assign(document.createElement(tag), { textContent: text }))
    );
  }
}
