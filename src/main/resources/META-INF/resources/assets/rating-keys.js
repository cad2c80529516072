// Takes an heir to where they stopped, and lets the keys 1 to 5 rate one thing after another.
"use strict";

(() => {
  const cards = [...document.querySelectorAll("[data-lot]")];
  const firstOpen = () => cards.find((card) => !card.classList.contains("valued"));
  const ratings = (card) => card.querySelectorAll("[type=radio]");

  document.querySelector(".keys").hidden = false;

  // Only on coming back, so that a page which was asked for starts at its top.
  const stoppedAfter = cards.filter((card) => card.classList.contains("valued")).pop();
  if (!location.search && !document.querySelector(".errors") && stoppedAfter && firstOpen()) {
    stoppedAfter.scrollIntoView();
  }

  document.addEventListener("keydown", (event) => {
    const typing = event.target.matches("input:not([type=radio]), select, textarea");
    const card = event.target.closest("[data-lot]") ?? firstOpen();
    if (typing || !card || event.ctrlKey || event.metaKey || event.altKey || !/^[1-5]$/.test(event.key)) return;
    ratings(card)[event.key - 1].click();
    const next = cards[cards.indexOf(card) + 1] ?? card;
    (next.querySelector(":checked[type=radio]") ?? ratings(next)[0]).focus();
  });
})();
