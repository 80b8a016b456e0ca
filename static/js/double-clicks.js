// The first click of a double click brings a new view, and the second must not act on that one.

const TAP_MILLISECONDS = 350;
const TAP_PIXELS = 12;

let isSecond = false;
/** @type {PointerEvent | null} */
let lastTap = null;

/** Whether the latest press is the second of a double click or a double tap. */
export function isSecondClick() {
  return isSecond;
}

// Browsers count mouse clicks on the press, but taps only after the release, so we time the taps.
addEventListener(
  "pointerdown",
  (press) => {
    const tap = press.pointerType === "mouse" ? null : press;
    isSecond = Boolean(tap && lastTap && isSoonAndNear(lastTap, tap));
    lastTap = tap;
  },
  { capture: true },
);
addEventListener("mousedown", ({ detail }) => (isSecond ||= detail > 1), { capture: true });

/**
 * @param {PointerEvent} first
 * @param {PointerEvent} second
 */
function isSoonAndNear(first, second) {
  const distance = Math.hypot(second.clientX - first.clientX, second.clientY - first.clientY);
  return second.timeStamp - first.timeStamp < TAP_MILLISECONDS && distance < TAP_PIXELS;
}
