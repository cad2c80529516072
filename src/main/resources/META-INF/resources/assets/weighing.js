// Puts a slider in the place of each list of amounts. A photo grows and shrinks with what it means, and the things
// below it that the heir has not moved follow along.
"use strict";

(() => {
  const list = document.querySelector(".weighings");
  const words = list.dataset;
  const ordered = list.querySelector(".moves") !== null;
  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
  let anyMoved = false;

  // A slider runs from the least up, so its position counts the choices from the end. All have the same length, though
  // a typical thing has fewer choices, so that the same place always means the same.
  const rows = [...list.children].map((card) => {
    const select = card.querySelector("select");
    const choices = [...select.options].slice(1).reverse();
    const lowestStep = Number(words.steps) - 1;
    return {
      card,
      select,
      choices,
      stepAt: (position) => lowestStep - position,
      guess: lowestStep - Number(card.dataset.step),
      slider: make("input", { type: "range", min: 0, max: lowestStep }),
      heldBack: false,
      said: make("p", { className: "said" }),
    };
  });

  const isGuess = (row) => row.select.value === "";
  const positionOf = (row) => (isGuess(row) ? row.guess : row.choices.indexOf(row.select.selectedOptions[0]));
  const percentOf = (row) => Number(row.choices[positionOf(row)].value);

  function nearest(row, percent) {
    const off = row.choices.map((choice) => Math.abs(Math.log(choice.value / percent)));
    return off.indexOf(Math.min(...off));
  }

  function guessBelow(moved) {
    let expected = percentOf(moved);
    for (const row of rows.slice(rows.indexOf(moved) + 1)) {
      if (!isGuess(row)) return;
      expected *= Number(row.card.dataset.follows);
      row.guess = nearest(row, expected);
    }
  }

  // A favourite means at least as much as those after it, unless the heir has said otherwise.
  function raiseGuesses() {
    rows.reduceRight((below, row) => {
      if (isGuess(row)) row.guess = Math.max(row.guess, positionOf(below));
      return row;
    });
  }

  function show() {
    rows.forEach((row, place) => {
      const position = positionOf(row);
      const amount = row.choices[position].textContent;
      const overtakes = ordered && rows.slice(0, place).some((above) => percentOf(above) < percentOf(row));
      const text = isGuess(row) ? words.guess.replace("#", amount) : amount;
      // Also as the default, or unsaved.js would take the slider for an answer of its own.
      Object.assign(row.slider, { defaultValue: position, value: position });
      const remark = overtakes ? words.movesUp : row.heldBack ? words.atMost : "";
      row.slider.setAttribute("aria-valuetext", remark ? text + ". " + remark : text);
      row.said.replaceChildren(text, remark ? make("small", { textContent: remark }) : "");
      row.card.dataset.step = row.stepAt(position);
      row.card.classList.toggle("guessed", isGuess(row));
    });
  }

  function move(row, position) {
    row.choices[Math.max(0, Math.min(row.choices.length - 1, position))].selected = true;
    row.heldBack = !ordered && position >= row.choices.length;
    anyMoved = true;
    guessBelow(row);
    if (ordered) raiseGuesses();
    show();
    row.select.dispatchEvent(new Event("input", { bubbles: true }));
  }

  for (const row of rows) {
    const label = row.card.querySelector("label");
    const nudge = (sign, text, by) => {
      const button = make("button", { type: "button", className: "quiet", textContent: sign, tabIndex: -1 });
      button.setAttribute("aria-label", text.replace("#", () => label.textContent));
      button.addEventListener("click", () => move(row, positionOf(row) + by));
      return button;
    };
    // The slider takes over the label, and the link from a message about this answer.
    row.slider.id = row.select.id;
    row.select.removeAttribute("id");
    row.select.hidden = true;
    row.said.setAttribute("aria-hidden", true);
    row.slider.addEventListener("input", () => move(row, Number(row.slider.value)));
    row.select.after(row.said);
    const controls = make("div", { className: "slide" });
    controls.append(nudge("−", words.less, -1), row.slider, nudge("+", words.more, 1));
    row.card.querySelector(".means").after(controls);
  }

  // Once the guesses have followed the heir's own answers, only this page knows them. What it shows is what is sent.
  list.closest("form").addEventListener("submit", () => {
    if (anyMoved) rows.filter(isGuess).forEach((row) => { row.choices[row.guess].selected = true; });
  });

  // Answers that a reload or the Back button has brought back move the guesses as they did when they were given.
  function catchUp() {
    const changed = rows.filter((row) => !isGuess(row) && !row.select.selectedOptions[0].defaultSelected);
    anyMoved ||= changed.length > 0;
    changed.forEach(guessBelow);
    show();
  }

  window.addEventListener("pageshow", catchUp);
  catchUp();
})();
