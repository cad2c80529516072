// Keeps an heir's answers on this device until the server has them. Every page of the estate sends what waits.
"use strict";

// An answer is { text, name, page, revision, turn, before }. Once the server could not read it, it also has
// { refusal, refusedIn }: the reason, and its language.
const waitingAnswers = (() => {
  const RETRY_MILLIS = 3000;
  const TIMEOUT_MILLIS = 15000;
  const MOST_AT_ONCE = 1000;

  const banner = document.getElementById("waiting-answers");
  const words = banner.dataset;
  const key = "answers-" + words.storage;
  // This page's own stay here until it has heard the server itself, even if another tab sends them first.
  const own = new Map();
  let listener = null;
  let sending = null;
  let timer;
  let trouble = "";
  let news = "";
  let sealHeldBack = false;

  const same = (one, other) => one?.page === other.page && one.turn === other.turn;
  // An answer that was refused in another language is sent again, to hear the reason in this one.
  const language = document.documentElement.lang;
  const readable = ([id, answer]) => [id, answer.refusedIn === language ? answer : { ...answer, refusal: undefined }];
  const all = () => new Map([...Object.entries(keptIn("localStorage", key)).map(readable), ...own]);
  const unsent = () => [...all()].filter(([, answer]) => !answer.refusal);

  // One entry at a time, because another tab may be keeping entries of its own.
  function store(id, answer) {
    return keepIn("localStorage", key, { ...keptIn("localStorage", key), [id]: answer });
  }

  // The second release kept bare texts. Nothing says what their page showed, so they replace nothing unasked.
  function adoptBareTexts() {
    const bare = "unsent-" + words.storage;
    const adopted = Object.entries(keptIn("localStorage", bare))
      .every(([id, text]) => all().has(id) || store(id, { text, name: "", page: bare, revision: 0, turn: 1 }));
    if (adopted) keepIn("localStorage", bare, {});
  }

  function note(kind, text, ...controls) {
    const box = Object.assign(document.createElement("div"), { className: "note " + kind });
    box.appendChild(document.createElement("p")).textContent = text;
    if (controls.length > 0) {
      box.appendChild(Object.assign(document.createElement("div"), { className: "actions" })).append(...controls);
    }
    return box;
  }

  function unreadNote(id, { name, text, refusal }) {
    const href = words.base + "/valuation?search=" + encodeURIComponent(name);
    const mend = Object.assign(document.createElement("a"), { className: "button", textContent: words.mend, href });
    const forget = Object.assign(document.createElement("button"), { className: "quiet", textContent: words.forget });
    forget.addEventListener("click", () => {
      own.delete(id);
      store(id, undefined);
      show();
    });
    const sentence = words.unread.replace(/%([123])/g, (place, number) => [name, text, refusal][number - 1]);
    return note("warning", sentence, mend, forget);
  }

  // The rating page has a bar of its own for the connection, and says on a card what is wrong with that card.
  function show() {
    const notes = [...all()]
      .filter(([id, answer]) => answer.refusal && !listener?.shows(id))
      .map(([id, answer]) => unreadNote(id, answer));
    if (!listener && unsent().length > 0) notes.unshift(note(trouble ? "warning" : "", trouble || words.sending));
    else if (news) notes.unshift(note(news === words.sent ? "success" : "warning", news));
    if (sealHeldBack && all().size > 0) notes.unshift(note("warning", words.notYet));
    if (notes.map((each) => each.textContent).join("") !== banner.textContent) banner.replaceChildren(...notes);
    each("[data-unsent]", (warning) => { warning.hidden = all().size === 0; });
  }

  function showNextStep({ text, link }) {
    const stage = document.querySelector("header .stage");
    if (stage.hidden && link === location.pathname) return;
    const step = link ? Object.assign(document.createElement("a"), { href: link, textContent: text }) : text;
    if (stage.textContent.trim() !== text) stage.firstElementChild.replaceChildren(step);
    stage.hidden = false;
  }

  function settle(batch, reply) {
    for (const [id, answer] of batch) {
      const unread = reply.refused[id] ? { ...answer, refusal: reply.refused[id], refusedIn: language } : undefined;
      const newest = !own.has(id) || same(own.get(id), answer);
      if (newest) own.delete(id);
      if (same(keptIn("localStorage", key)[id], answer)) store(id, unread);
      if (newest && reply.stored[id]) listener?.heard(id, answer, reply.stored[id], reply.refused[id] ?? "");
    }
    if (reply.next) showNextStep(reply.next);
    if (listener) {
      listener.settled(reply.open, unsent().length === 0);
    } else if (unsent().length === 0) {
      const allSaved = batch.every(([id]) => id in reply.saved);
      const outdated = document.querySelector("[data-shows-draft]")?.dataset.showsDraft;
      news = !reply.open ? words.closed : allSaved ? words.sent : "";
      if (outdated && reply.open) location.replace(outdated + (allSaved ? "?done=caught_up" : ""));
    }
  }

  async function post(batch) {
    const body = new URLSearchParams({ "csrf-token": words.token, as: words.as });
    if (document.querySelector("header .stage:not([hidden])")) body.set("next", "yes");
    for (const [id, { text, page, revision, turn, before }] of batch) {
      body.set("value-" + id, text);
      body.set("from-" + id, [page, revision, turn].join(" "));
      if (before !== undefined) body.set("before-" + id, before);
    }
    let status = 0;
    let reply = null;
    try {
      const signal = AbortSignal.timeout?.(TIMEOUT_MILLIS);
      const response = await fetch(words.base + "/valuation/autosave", { method: "POST", body, signal });
      if (response.ok) reply = await response.json();
      status = response.status;
    } catch {
      // No answer, or one from a hotel's sign-in page: either way the answers go on waiting.
    }
    trouble = reply ? "" : words[causeOfFailure(status)];
    if (reply) settle(batch, reply);
    else listener?.failed(trouble);
    sendAfter(reply ? 0 : RETRY_MILLIS);
  }

  function send() {
    if (!sending && unsent().length > 0) {
      sending = post(unsent().slice(0, MOST_AT_ONCE)).finally(() => {
        sending = null;
        show();
      });
    }
    show();
    return sending;
  }

  function sendAfter(millis) {
    clearTimeout(timer);
    timer = setTimeout(send, millis);
  }

  async function flush() {
    await sending;
    do {
      await send();
    } while (!trouble && unsent().length > 0);
  }

  each("form.sealing", (form) => form.addEventListener("submit", (event) => {
    sealHeldBack = all().size > 0;
    if (sealHeldBack) {
      event.preventDefault();
      send();
      banner.focus();
    }
  }));

  // A turn ends with one button, so that button first sends what still waits.
  each("form.end-turn", (form) => form.addEventListener("submit", async (event) => {
    if (all().size === 0) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    await flush();
    if (all().size === 0 || window.confirm(document.querySelector("[data-unsent-question]").dataset.unsentQuestion)) {
      own.clear();
      keepIn("localStorage", key, {});
      setTimeout(() => form.requestSubmit(event.submitter));
    }
  }));

  // This person's answers must not stay behind on a shared computer. Anyone else's, or another estate's, still wait.
  each("form.sign-out", (form) => form.addEventListener("submit", () => keepIn("localStorage", key, {})));

  window.addEventListener("online", send);
  window.addEventListener("pageshow", send);
  document.addEventListener("visibilitychange", send);
  window.addEventListener("beforeunload", (event) => {
    const stored = keptIn("localStorage", key);
    if ([...own.keys()].some((id) => !stored[id])) event.preventDefault();
  });

  adoptBareTexts();
  // By then the rating page has begun to listen.
  document.addEventListener("DOMContentLoaded", send);

  return {
    all,
    isEmpty: () => unsent().length === 0,
    listen: (page) => { listener = page; },
    add(id, answer, pauseMillis) {
      own.set(id, answer);
      store(id, answer);
      sendAfter(pauseMillis);
    },
    flush,
  };
})();
