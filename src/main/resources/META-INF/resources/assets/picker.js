// Searches the shelves of things to tick as one types, ticks a whole shelf, and counts the ticks.
"use strict";

(() => {
  const form = document.querySelector(".picker").form;
  // A page with two pickers loads this twice.
  if (form.dataset.picking) return;
  form.dataset.picking = "on";

  const search = form.querySelector("[data-search]");
  const boxOf = (tile) => tile.querySelector("[type=checkbox]");
  const plain = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").replaceAll("’", "'").toLowerCase();

  function filter() {
    const words = plain(search.value).split(/\s+/);
    let found = 0;
    for (const tile of form.querySelectorAll(".tile")) {
      const matches = words.every((word) => plain(tile.dataset.words).includes(word));
      tile.hidden = !matches && !boxOf(tile).checked;
      found += matches;
    }
    each("[data-shelf]", (shelf) => { shelf.hidden = !shelf.querySelector(".tile:not([hidden])"); });
    each("[data-none-found]", (note) => { note.textContent = found ? "" : note.dataset.noneFound; });
  }

  function count() {
    const ticked = form.querySelectorAll(".tile :checked").length;
    each("[data-ticked]", (note) => { note.textContent = note.dataset.ticked.replace("#", ticked); });
  }

  if (search) {
    search.closest(".filters").querySelector("button").remove();
    search.addEventListener("input", filter);
    search.addEventListener("keydown", (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      search.blur();
    });
    filter();
  }

  each("[data-tick-all]", (button) => {
    const shelf = button.closest("[data-shelf]");
    const tickAll = button.textContent;
    const boxes = () => [...shelf.querySelectorAll(".tile:not([hidden])")].map(boxOf);
    const allTicked = () => boxes().every((box) => box.checked);
    const label = () => { button.textContent = allTicked() ? button.dataset.tickAll : tickAll; };
    button.type = "button";
    button.addEventListener("click", () => {
      const tick = !allTicked();
      boxes().forEach((box) => { box.checked = tick; });
      form.dispatchEvent(new Event("input"));
    });
    form.addEventListener("input", label);
    label();
  });

  form.addEventListener("input", count);
  count();
})();
