// Numbers an heir's favourites in the order of their taps, and lays them out in a row at the foot of the screen.
"use strict";

(() => {
  const form = document.querySelector("form.picking");
  const tray = form.querySelector(".tray");
  const words = tray.dataset;
  const boxes = new Map([...form.querySelectorAll("[type=checkbox]")].map((box) => [box.name.replace("pick-", ""), box]));
  const field = form.elements.order;

  // A browser can restore the ticks without the order, or the other way round.
  const picked = () => [...new Set([...field.value.split(" "), ...boxes.keys()])].filter((id) => boxes.get(id)?.checked);

  function show(refused) {
    const order = picked();
    field.value = order.join(" ");
    for (const [id, box] of boxes) box.parentElement.querySelector(".place").textContent = order.indexOf(id) + 1 || "";
    tray.querySelector(".prints").replaceChildren(...order.map((id) => boxes.get(id).nextElementSibling.cloneNode(true)));
    const count = order.length === 0 ? words.first : words.count.replace("#", order.length);
    const status = tray.querySelector("[role=status]");
    status.textContent = refused ? words.full : count;
    status.classList.toggle("error", refused);
  }

  // In the capturing phase, so that unsaved.js keeps the new order together with the tick.
  form.addEventListener("input", ({ target }) => {
    const refused = target.checked && picked().length > Number(words.most);
    if (refused) target.checked = false;
    show(refused);
  }, true);

  each("[data-with-script]", (lead) => { lead.hidden = false; });
  window.addEventListener("pageshow", () => show(false));
  show(false);
})();
