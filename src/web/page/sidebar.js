// The words beside the map. A job's and a catalog's text only ever becomes text nodes.

/** @type {(id: string) => HTMLElement} */
const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
/** @type {(id: string) => HTMLInputElement} */
const control = (id) => /** @type {HTMLInputElement} */ (element(id));

/** @type {(tag: string, ...children: (string | Node)[]) => HTMLElement} */
function make(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

/** @type {(entry: KeyEntry, marks: Mark[]) => HTMLCanvasElement} */
function keySample({ color, size, mark }, marks) {
  const canvas = document.createElement("canvas");
  canvas.width = canvas.height = 44;
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.scale(2, 2);
  context.fillStyle = color;
  if (size === null) {
    context.fillRect(1, 9, 20, 4);
    return canvas;
  }
  const outline = mark === null ? null : marks[mark];
  const extent = outline ? Math.max(...outline.paths.flat(2)) + outline.width : size / 2;
  const pixelsPerMm = Math.min(4, 11 / extent);
  if (!outline || !outline.replacesDot) fillDot(context, 11, 11, size / 2 * pixelsPerMm);
  if (outline) {
    context.strokeStyle = outline.color;
    strokeMark(context, outline, 11, 11, pixelsPerMm);
  }
  return canvas;
}

/** @type {(plate: Plate, title: string) => void} */
function describePlate(plate, title) {
  const { caption, summary, credits, palette } = plate;
  for (const [name, color] of Object.entries(palette)) document.documentElement.style.setProperty(`--${name}`, color);
  for (const [id, text] of Object.entries({ title, caption, summary, credits })) element(id).textContent = text;
  element("keys").replaceChildren(...plate.keys.map(({ heading, entries }) => {
    const list = make("ul", ...entries.map((entry) => make("li", keySample(entry, plate.marks), entry.text)));
    list.classList.toggle("scale", entries.length > 3 && entries.every(({ text }) => text.length <= 5));
    return make("section", make("h3", heading), list);
  }));
}

/** @type {(plate: Plate, star: number, kept: number) => [string, string][]} */
function factsOf(plate, star, kept) {
  /** @type {[string, string][]} */
  const facts = plate.stars.facts.map(({ heading, values }) => [heading, values[star]]);
  const point = pointAt(plate.points, star);
  if (plate.camera && plate.isToScale) facts.push([say("place"), placeText(point, plate.radius, plate)]);
  if (kept >= 0 && kept !== star && plate.isToScale) {
    const apart = Math.hypot(...plus(point, pointAt(plate.points, kept), -1));
    const angle = 2 * Math.asin(Math.min(1, apart / 2)) / DEGREE;
    facts.push([plate.stars.names[kept] ? say("from", { star: plate.stars.names[kept] }) : say("kept"),
      plate.camera ? lengthText(apart, plate) : `${printedNumber(angle, decimalsFor(angle, 3))}°`]);
  }
  return facts.filter(([, value]) => value !== "");
}

/**
 * @param {Plate} plate
 * @param {number} star -1 for none.
 * @param {number} kept The star that was clicked or found, or -1.
 */
function describeStar(plate, star, kept) {
  element("about").hidden = star >= 0;
  element("card").hidden = star < 0;
  if (star < 0) return;
  element("star-name").textContent = plate.stars.names[star] || say("unnamed");
  element("other-names").textContent = plate.stars.otherNames[star].split("|").join(" · ");
  element("facts").replaceChildren(
    ...factsOf(plate, star, kept).flatMap(([heading, value]) => [make("dt", heading), make("dd", value)]));
  element("star-actions").hidden = star !== kept;
  element("look-from").hidden = !(plate.camera && plate.camera.perspective);
}
