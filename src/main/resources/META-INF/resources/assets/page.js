// Comforts on every page. Nothing depends on them.
"use strict";

const LARGEST_UPLOAD = 39 * 1024 * 1024;
const POLL_MILLIS = 1000;
const each = (selector, action) => document.querySelectorAll(selector).forEach(action);

document.querySelector("[data-focus]")?.focus();

each("[data-print]", (button) => {
  button.hidden = false;
  button.addEventListener("click", () => window.print());
});

each("[data-copy]", (button) => {
  button.hidden = !navigator.clipboard;
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(button.parentElement.querySelector("[data-link]").textContent);
    button.textContent = button.dataset.copy;
  });
});

each("[data-guess=zone]", (select) => {
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if (!document.querySelector(".errors") && [...select.options].some((option) => option.value === zone)) {
    select.value = zone;
  }
});

// Past the server's limit the connection is cut, and the rest of the form would be lost with it.
each("input[type=file]", (input) => {
  input.addEventListener("change", () => {
    if ([...input.files].reduce((sum, file) => sum + file.size, 0) > LARGEST_UPLOAD) {
      input.value = "";
      window.alert(input.dataset.tooLarge);
    }
  });
});

// The preview below must be brought up to date before its items can be added.
each("form[data-columns]", (form) => {
  form.addEventListener("change", () => each("[data-needs-preview]", (button) => {
    button.type = "button";
    button.textContent = form.querySelector("button").textContent;
    button.onclick = () => form.querySelector("button").click();
  }));
});

// This person's unsent values must not stay behind on a shared computer. Anyone else's, or another estate's, still wait.
each("[data-unsent]", (warning) => {
  const key = "unsent-" + warning.dataset.unsent;
  try {
    warning.hidden = localStorage.getItem(key) === null;
    warning.closest("form").addEventListener("submit", () => localStorage.removeItem(key));
  } catch {
    // A browser that allows no storage has kept nothing.
  }
});

each("[data-poll]", function poll(progress) {
  setTimeout(async () => {
    try {
      const response = await fetch(location.href);
      if (response.status < 500) {
        const fresh = new DOMParser().parseFromString(await response.text(), "text/html").querySelector("[data-poll]");
        if (!fresh) {
          location.reload();
          return;
        }
        if (fresh.innerHTML !== progress.innerHTML) {
          progress.replaceChildren(...fresh.childNodes);
        }
      }
    } catch {
      // The connection may come back.
    }
    poll(progress);
  }, POLL_MILLIS);
});

each("header [aria-current]", (tab) => {
  tab.closest("ul").scrollLeft = tab.offsetLeft - innerWidth / 2;
});

each("dialog.enlarged", (dialog) => {
  const large = new Image();
  dialog.addEventListener("click", () => dialog.close());
  document.addEventListener("click", (event) => {
    const link = event.target.closest(".photos a");
    if (link && dialog.showModal) {
      event.preventDefault();
      Object.assign(large, { src: link.href, alt: link.querySelector("img").alt });
      dialog.prepend(large);
      dialog.showModal();
    }
  });
});
