// Saves an heir's values as they go, shows each item's share, and keeps unsent changes through a dropped connection.
"use strict";

(() => {
  const PAUSE_MILLIS = 500;
  const RETRY_MILLIS = 3000;
  const TIMEOUT_MILLIS = 15000;

  const form = document.querySelector("form.valuing");
  const bar = form.querySelector(".savebar");
  const words = bar.dataset;
  const status = bar.querySelector(".saving");
  const storageKey = "unsent-" + words.storage;
  const lots = new Map([...form.querySelectorAll("[data-lot]")].map((card) => [card.dataset.lot, {
    card,
    copies: Number(card.dataset.copies),
    input: card.querySelector(".exact input"),
    share: card.querySelector(".share"),
    error: card.querySelector(".error"),
    value: card.classList.contains("invalid") ? "" : card.querySelector(".exact input").value,
  }]));
  const valuedHere = () => [...lots.values()].filter((lot) => lot.value !== "").length;
  const valuedElsewhere = Number(words.valued) - valuedHere();
  const unsent = new Map(Object.entries(stored()));
  let timer;
  let sending = null;
  let pressed = null;

  function stored() {
    try {
      return JSON.parse(localStorage.getItem(storageKey)) ?? {};
    } catch {
      return {};
    }
  }

  // One entry at a time, because another tab may be keeping entries of its own.
  function store(id, text) {
    const all = { ...stored(), [id]: text };
    try {
      localStorage.setItem(storageKey, JSON.stringify(all));
      if (Object.values(all).every((entry) => entry === undefined)) {
        localStorage.removeItem(storageKey);
      }
    } catch {
      // Without storage the change still lives in this page, which warns before it is closed.
    }
  }

  function say(text, trouble = false) {
    status.textContent = text;
    status.classList.toggle("trouble", trouble);
  }

  function shareOf(lot, sum) {
    if (lot.value === "") return words.unvalued;
    if (Number(lot.value) === 0) return words.zero;
    const percent = Math.round((1000 * lot.value * lot.copies) / sum) / 10;
    return percent === 0 ? words.tiny : words.share.replace("#", percent);
  }

  function showShares() {
    const sum = [...lots.values()].reduce((total, lot) => total + lot.value * lot.copies, Number(words.elsewhere));
    for (const lot of lots.values()) {
      const share = shareOf(lot, sum);
      if (lot.share.textContent !== share) lot.share.textContent = share;
      lot.card.classList.toggle("valued", lot.value !== "");
    }
    const valued = valuedElsewhere + valuedHere();
    bar.querySelector(".count").textContent = words.count.replace("#", valued);
    document.getElementById("tour")?.setAttribute("value", valued);
    bar.querySelector("[value=check]").classList.toggle("quiet", valued < Number(words.total));
  }

  function showTyped(lot) {
    const text = lot.input.value.trim();
    lot.card.querySelectorAll("[type=radio]").forEach((rating) => { rating.checked = rating.value === text; });
    // Any other way of writing a number is read by the server, which answers with what it understood.
    if (/^\d{0,9}$/.test(text)) lot.value = text;
  }

  // The id is a lot's, or that of the question how many of it the heir would take.
  function show(id, text) {
    const field = document.getElementById("value-" + id);
    if (field && field.value !== text) field.value = text;
    if (lots.has(id)) showTyped(lots.get(id));
  }

  function showError(lot, message) {
    lot.error.textContent = message;
    lot.card.classList.toggle("invalid", message !== "");
    lot.input.setAttribute("aria-invalid", message !== "");
  }

  function sendAfter(millis) {
    clearTimeout(timer);
    timer = setTimeout(send, millis);
  }

  function send() {
    if (!sending && unsent.size > 0) {
      sending = post(new Map(unsent)).finally(() => { sending = null; });
    }
    return sending;
  }

  async function post(batch) {
    const body = new URLSearchParams(["csrf-token", "as", "writer"].map((name) => [name, form.elements[name].value]));
    batch.forEach((text, id) => body.set("value-" + id, text));
    try {
      const response = await fetch(form.action + "/autosave", { method: "POST", body, signal: AbortSignal.timeout?.(TIMEOUT_MILLIS) });
      if (response.ok) {
        settle(batch, await response.json());
        sendAfter(0);
        return;
      }
      say(response.status < 500 ? words.signedOut : words.offline, true);
    } catch {
      say(words.offline, true);
    }
    sendAfter(RETRY_MILLIS);
  }

  function settle(batch, answer) {
    batch.forEach((text, id) => {
      if (unsent.get(id) !== text) return;
      unsent.delete(id);
      store(id, undefined);
      const lot = lots.get(id);
      if (lot) {
        lot.value = answer.saved[id] ?? lot.value;
        showError(lot, answer.refused[id] ?? "");
      }
    });
    showShares();
    if (!answer.open) say(words.closed, true);
    else if (form.querySelector(".card.invalid")) say(words.refused, true);
    else if (unsent.size === 0) say(words.saved);
  }

  form.addEventListener("input", ({ target }) => {
    const id = target.dataset.question ?? target.closest("[data-lot]")?.dataset.lot;
    if (!id) return;
    show(id, target.value);
    unsent.set(id, target.value);
    store(id, target.value);
    showShares();
    if (!status.classList.contains("trouble")) say(words.saving);
    sendAfter(PAUSE_MILLIS);
  });

  // Before iOS 16, a form has no requestSubmit, and its submit event may not say which button was pressed.
  form.addEventListener("click", ({ target }) => { pressed = target.closest("button") ?? pressed; });

  // Leaving for another page with no connection would swap these values for the browser's error page.
  form.addEventListener("submit", async (event) => {
    if (unsent.size === 0) return;
    event.preventDefault();
    await sending;
    await send();
    if (unsent.size === 0) (event.submitter ?? pressed).click();
  });

  // Enter moves on to the next number, where it would otherwise send the whole page.
  form.addEventListener("keydown", (event) => {
    const card = event.key === "Enter" && event.target.matches("input") && event.target.closest("[data-lot]");
    if (card) {
      event.preventDefault();
      const ids = [...lots.keys()];
      lots.get(ids[ids.indexOf(card.dataset.lot) + 1])?.input.focus();
    }
  });

  window.addEventListener("online", send);
  window.addEventListener("beforeunload", (event) => {
    if ([...unsent].some(([id, text]) => stored()[id] !== text)) event.preventDefault();
  });
  document.addEventListener("visibilitychange", send);

  bar.querySelector("[data-unless-autosave]").hidden = true;
  unsent.forEach((text, id) => show(id, text));
  if (unsent.size > 0) showShares();
  send();
})();
