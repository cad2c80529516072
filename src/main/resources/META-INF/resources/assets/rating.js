// Hands each answer on the rating page to waiting-answers.js, and shows each thing's share and how saving goes.
"use strict";

(() => {
  const PAUSE_MILLIS = 500;
  // The answer "If nobody else wants it". Every other answer is a number.
  const SPARE = "spare";
  // A stored number never has just three decimals, which could be taken for thousands.
  const STORED_POINT = /\.(?=(\d\d?|\d{4,})$)/;
  const DECIMAL_MARK = (0.5).toLocaleString(document.documentElement.lang)[1];

  const form = document.querySelector("form.valuing");
  const bar = form.querySelector(".savebar");
  const words = bar.dataset;
  const status = bar.querySelector(".saving");
  const fieldOf = (id) => document.getElementById("value-" + id);
  const shownOf = (id) => fieldOf(id).parentElement.nextElementSibling;
  const lots = new Map([...form.querySelectorAll("[data-lot]")].map((card) => [card.dataset.lot, {
    card,
    copies: Number(card.dataset.copies),
    input: fieldOf(card.dataset.lot),
    share: card.querySelector(".share"),
    error: card.querySelector(".error"),
    value: shownOf(card.dataset.lot).value,
  }]));
  const isValued = (lot) => lot.value !== "" || lot.card.querySelector(".favourite:not([hidden])") !== null;
  const weightOf = (lot) => (lot.value === SPARE ? 0 : lot.value * lot.copies);
  const valuedHere = () => [...lots.values()].filter(isValued).length;
  const valuedElsewhere = Number(words.valued) - valuedHere();
  // By question: the draft's revision when this page last heard of it, and its answer before a number was begun.
  const revisions = new Map();
  const beforeTyping = new Map();
  let turn = 0;
  let pressed = null;

  function say(text, trouble = false) {
    status.textContent = text;
    status.classList.toggle("trouble", trouble);
  }

  function shareOf(lot, sum) {
    if (!words.share) return "";
    if (lot.value === "") return words.unvalued;
    if (lot.value === SPARE) return words.spare;
    if (Number(lot.value) === 0) return words.zero;
    const percent = Math.round((1000 * weightOf(lot)) / sum) / 10;
    return percent === 0 ? words.tiny : words.share.replace("#", percent.toLocaleString(document.documentElement.lang));
  }

  function showShares() {
    const sum = [...lots.values()].reduce((total, lot) => total + weightOf(lot), Number(words.elsewhere));
    for (const lot of lots.values()) {
      const share = shareOf(lot, sum);
      if (lot.share.textContent !== share) lot.share.textContent = share;
      lot.card.classList.toggle("valued", isValued(lot));
    }
    const valued = valuedElsewhere + valuedHere();
    bar.querySelector(".count").textContent = words.count.replace("#", valued);
    document.getElementById("tour")?.setAttribute("value", valued);
    bar.querySelector("[data-onward]").classList.toggle("quiet", valued < Number(words.total));
  }

  function unfoldNumber(lot) {
    lot.input.closest("details").open = true;
  }

  // The id is a lot's, or that of the question how many of it the heir would take. Once an answer is the script's to
  // send, the form counts it as untouched, so that no button sends it a second time.
  function show(id, text) {
    const number = text === SPARE ? "" : text;
    if (fieldOf(id).value !== number) fieldOf(id).value = number.replace(STORED_POINT, DECIMAL_MARK);
    shownOf(id).value = text.trim();
    const lot = lots.get(id);
    lot?.card.querySelectorAll("[type=radio]").forEach((rating) => { rating.checked = rating.value === text.trim(); });
    if (lot && text.trim() !== "" && !lot.card.querySelector(":checked[type=radio]")) unfoldNumber(lot);
    // Any other way of writing a number is read by the server, which answers with what it understood.
    if (lot && /^\d{0,9}$/.test(number.trim())) lot.value = text.trim();
  }

  function showError(lot, message) {
    lot.error.textContent = message;
    lot.card.classList.toggle("invalid", message !== "");
    lot.input.setAttribute("aria-invalid", message !== "");
  }

  function showConflict(card, sentence) {
    card.querySelector(".conflict")?.remove();
    if (sentence) {
      const note = document.getElementById("conflict").content.firstElementChild.cloneNode(true);
      note.firstElementChild.textContent = sentence;
      card.querySelector(".error").after(note);
    }
  }

  function heard(id, answer, stored, refusal) {
    if (!fieldOf(id)) return;
    const card = fieldOf(id).closest("[data-lot]");
    revisions.set(id, stored.revision);
    showConflict(card, stored.conflict);
    if (stored.conflict && beforeTyping.has(id)) beforeTyping.set(id, stored.typed);
    const typing = document.activeElement === fieldOf(id) && beforeTyping.has(id);
    if (!refusal && !typing) beforeTyping.delete(id);
    if (stored.conflict && !refusal && !typing) show(id, stored.typed);
    else show(id, answer.text);
    // So that the form's buttons come back with the fault, and do not go on without the number.
    if (refusal) shownOf(id).value = stored.typed;
    if (lots.has(id)) {
      lots.get(id).value = stored.typed;
      showError(lots.get(id), refusal);
    }
  }

  function settled(open, nothingWaits) {
    showShares();
    if (!open) say(words.closed, true);
    else if (form.querySelector(".card.invalid")) say(words.refused, true);
    else if (form.querySelector(".card .conflict")) say(words.conflict, true);
    else say(nothingWaits ? words.saved : words.saving);
  }

  form.addEventListener("input", ({ target }) => {
    const card = target.closest("[data-lot]");
    if (!card) return;
    const id = target.dataset.question ?? card.dataset.lot;
    if (target !== lots.get(id)?.input) beforeTyping.delete(id);
    else if (!beforeTyping.has(id)) beforeTyping.set(id, lots.get(id).value);
    const text = target.value;
    show(id, text);
    // The server leaves a favourite out for as long as the heir says that they do not want it.
    if (lots.has(id)) card.querySelector(".favourite")?.toggleAttribute("hidden", text === "0" || text === SPARE);
    waitingAnswers.add(id, {
      text,
      name: card.querySelector("h3").textContent,
      page: form.elements.writer.value,
      revision: revisions.get(id) ?? Number(form.elements.revision.value),
      turn: ++turn,
      before: beforeTyping.get(id),
    }, PAUSE_MILLIS);
    showShares();
    if (!status.classList.contains("trouble")) say(words.saving);
  });

  form.addEventListener("focusout", ({ target }) => {
    const lot = target.closest("[data-lot]")?.dataset.lot;
    if (!lot || !target.matches("input")) return;
    // Only a plain number is known to be readable before the server has answered.
    const readable = /^\d{0,9}$/.test(target.value.trim()) || !waitingAnswers.all().has(lot);
    if (target === lots.get(lot)?.input && readable) beforeTyping.delete(lot);
  });

  // Before iOS 16, a form has no requestSubmit, and its submit event may not say which button was pressed.
  form.addEventListener("click", ({ target }) => { pressed = target.closest("button") ?? pressed; });

  // Leaving for another page with no connection would swap these values for the browser's error page.
  form.addEventListener("submit", async (event) => {
    if (waitingAnswers.isEmpty()) return;
    event.preventDefault();
    const conflicts = form.querySelectorAll(".card .conflict").length;
    await waitingAnswers.flush();
    const newConflict = [...form.querySelectorAll(".card .conflict")][conflicts];
    if (newConflict) newConflict.scrollIntoView({ block: "center" });
    else if (waitingAnswers.isEmpty()) (event.submitter ?? pressed).click();
  });

  // Enter moves on to the next thing, where it would otherwise send the whole page.
  form.addEventListener("keydown", (event) => {
    const card = event.key === "Enter" && event.target.matches("input") && event.target.closest("[data-lot]");
    if (card) {
      event.preventDefault();
      const ids = [...lots.keys()];
      const next = lots.get(ids[ids.indexOf(card.dataset.lot) + 1]);
      if (!next) return;
      if (event.target.type === "radio") {
        (next.card.querySelector(":checked[type=radio]") ?? next.card.querySelector("[type=radio]")).focus();
      } else {
        unfoldNumber(next);
        next.input.focus();
      }
    }
  });

  bar.querySelector("[data-unless-autosave]").hidden = true;
  waitingAnswers.listen({ heard, settled, failed: (text) => say(text, true), shows: (id) => lots.has(id) });
  for (const [id, answer] of waitingAnswers.all()) {
    if (answer.refusal && lots.has(id)) {
      heard(id, answer, { typed: lots.get(id).value, revision: Number(form.elements.revision.value) }, answer.refusal);
    } else if (fieldOf(id)) {
      show(id, answer.text);
    }
  }
  if (waitingAnswers.all().size > 0) settled(true, waitingAnswers.isEmpty());
})();
