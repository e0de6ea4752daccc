// Where each way of viewing puts its pictures on the canvas, in CSS pixels.

/**
 * @typedef {object} Frame
 * @property {number} x Of its center.
 * @property {number} y
 * @property {number} eye −1 for the left, 1 for the right, and 0 for a flat picture.
 * @property {?string} ink The one color that an anaglyph draws it in.
 */

/**
 * @typedef {object} Layout
 * @property {Frame[]} frames
 * @property {number} width Of each frame.
 * @property {number} height
 * @property {number} front The parallax at the front of the scene.
 * @property {number} span And how much more there is at the back.
 * @property {boolean} isPair
 */

/** @typedef {{mode: string, depth: number, size: number, names: boolean, lines: boolean}} Settings */

const PAIR_GAP = 10;
// 58 mm at the nominal 96 pixels to the inch. Most screens have more, and show it smaller.
const PARALLEL_PITCH = 220;

/** @type {(settings: Settings, width: number, height: number, inks: [string, string]) => Layout} */
function layOut({ mode, depth, size }, width, height, inks) {
  const x = width / 2, y = height / 2;
  if (mode === "flat") {
    return { frames: [{ x, y, eye: 0, ink: null }], width, height, front: 0, span: 0, isPair: false };
  }
  if (mode === "anaglyph") {
    const span = 0.028 * Math.min(width, height) * depth;
    const frames = [{ x, y, eye: -1, ink: inks[0] }, { x, y, eye: 1, ink: inks[1] }];
    return { frames, width, height, front: -span / 4, span, isPair: false };
  }
  const largest = Math.max(40, Math.min((width - 3 * PAIR_GAP) / 2, height - 70));
  const side = Math.floor(Math.min(largest, mode === "cross" ? largest * size / 1.5 + largest / 6 :
    PARALLEL_PITCH * size - PAIR_GAP));
  const apart = (side + PAIR_GAP) / (mode === "cross" ? -2 : 2);
  const frames = [-1, 1].map((eye) => ({ x: x + eye * apart, y, eye, ink: null }));
  return { frames, width: side, height: side, front: 0, span: (mode === "cross" ? 0.035 : 0.045) * side * depth,
    isPair: true };
}

/**
 * How far right of its flat place the right eye sees a point. The left eye sees it as far to the left.
 * @type {(layout: Layout, back: number) => number}
 */
const shiftAt = (layout, back) => (layout.front + layout.span * clamp(back, 0, 1)) / 2;
