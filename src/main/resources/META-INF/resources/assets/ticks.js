// Saves each tick of a pick-up list as it is made. One that cannot be saved is taken back, so the list never misleads.
"use strict";

(() => {
  const form = document.querySelector("form.ticks");
  const status = form.querySelector(".saving");
  if (!status) return;
  form.querySelector("button").hidden = true;
  let queue = Promise.resolve();

  // Resolves to why the tick was not saved, or to nothing.
  async function post(body) {
    try {
      const response = await fetch(form.action, { method: "POST", body, keepalive: true, redirect: "manual" });
      if (response.type === "opaqueredirect") return "";
      const page = new DOMParser().parseFromString(await response.text(), "text/html");
      return page.querySelector(".errors p")?.textContent ?? status.dataset[causeOfFailure(response.status)];
    } catch {
      return status.dataset.offline;
    }
  }

  async function save(box, ticked) {
    const body = new URLSearchParams(["csrf-token", "as", "heir"].map((name) => [name, form.elements[name].value]));
    body.set(ticked ? box.name : box.name.replace("handed-", "was-"), "yes");
    const failure = await post(body);
    const saved = failure === "";
    if (!saved) box.checked = !ticked;
    status.textContent = failure || status.dataset.saved;
    status.classList.toggle("trouble", !saved);
    if (!saved) box.closest("label").querySelector(".about").append(status);
  }

  form.addEventListener("change", ({ target }) => {
    const ticked = target.checked;
    queue = queue.then(() => save(target, ticked));
  });
})();
