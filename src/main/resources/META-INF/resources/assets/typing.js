// Typing in a paper form without looking up: one key for each thing, and the cursor moves on by itself.
"use strict";

(() => {
  const form = document.querySelector("form.typing");
  const stops = [...form.querySelectorAll("input:not([type=hidden]), button")];
  const wordsOf = (legend) => [...document.querySelectorAll(`#${legend} span`)].map((span) => span.textContent);
  const legends = { boxes: wordsOf("boxes"), columns: wordsOf("columns") };
  const names = new Map([...document.querySelectorAll("#listed option")].map((each) => [each.value, each.text]));

  function move(from, steps) {
    const next = stops[stops.indexOf(from) + steps];
    if (!next) return;
    next.focus({ preventScroll: true });
    next.select?.();
    next.scrollIntoView({ block: "center" });
  }

  // A line without a number needs no box. The favourites are in order, so the first empty line ends them.
  function stepsPastWhatIsUnused(field) {
    const line = field.closest("li");
    if (field.value !== "" || line?.querySelector("[data-names]")?.dataset.names !== field.id) return 1;
    const later = [...line.parentElement.querySelectorAll("input:not([type=hidden])")]
      .filter((each) => stops.indexOf(each) >= stops.indexOf(field));
    const ends = field.id.startsWith("favourite") && later.every((each) => each.value === "");
    return ends ? later.length : line.querySelectorAll("input:not([type=hidden])").length;
  }

  // Says in words what the figures of a row mean, so that a slip is seen at once.
  function echo(row) {
    const echoed = row?.querySelector("[data-says]");
    if (!echoed) return;
    const key = document.getElementById(echoed.dataset.says);
    const name = names.get(document.getElementById(echoed.dataset.names)?.value.trim());
    echoed.textContent = [name, key && legends[key.dataset.oneKey][key.value - 1]].filter(Boolean).join(": ");
  }

  form.addEventListener("input", ({ target }) => {
    const words = legends[target.dataset.oneKey];
    if (words && target.value !== "") {
      const skips = target.value === " " || target.value === "0";
      const known = words[target.value - 1] !== undefined;
      if (skips) target.value = "";
      target.setAttribute("aria-invalid", String(!skips && !known));
      if (skips || known) move(target, 1);
      else target.select();
    }
    echo(target.closest("li"));
  });

  form.addEventListener("keydown", (event) => {
    if (event.target.tagName !== "INPUT") return;
    const back = event.key === "ArrowUp" || (event.key === "Backspace" && event.target.value === "");
    if (back || event.key === "ArrowDown" || event.key === "Enter") {
      event.preventDefault();
      move(event.target, back ? -1 : event.key === "Enter" ? stepsPastWhatIsUnused(event.target) : 1);
    }
  });

  // A full field takes no key unless its figure is selected.
  form.addEventListener("click", ({ target }) => target.dataset.oneKey && target.select());

  form.querySelectorAll(".keyed li").forEach(echo);
  document.querySelector("[data-with-keys]").hidden = false;
  if (!document.querySelector(".errors")) {
    stops[0].focus({ preventScroll: true });
    stops[0].select?.();
  }
})();
