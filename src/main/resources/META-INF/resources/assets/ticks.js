// Saves each tick of a pick-up list as it is made. One that cannot be saved is taken back, so the list never misleads.
"use strict";

(() => {
  const form = document.querySelector("form.ticks");
  const status = form.querySelector(".saving");
  if (!status) return;
  form.querySelector("button").hidden = true;
  let queue = Promise.resolve();

  async function save(box, ticked) {
    const body = new URLSearchParams(["csrf-token", "as", "heir"].map((name) => [name, form.elements[name].value]));
    body.set(ticked ? box.name : box.name.replace("handed-", "was-"), "yes");
    const saved = await fetch(form.action, { method: "POST", body, keepalive: true, redirect: "manual" })
      .then((response) => response.type === "opaqueredirect", () => false);
    if (!saved) box.checked = !ticked;
    status.textContent = saved ? status.dataset.saved : status.dataset.failed;
    status.classList.toggle("trouble", !saved);
    if (!saved) box.closest("label").after(status);
  }

  form.addEventListener("change", ({ target }) => {
    const ticked = target.checked;
    queue = queue.then(() => save(target, ticked));
  });
})();
