// Comforts on every page, and what the other scripts share. No page needs any script in order to work.
"use strict";

const LARGEST_UPLOAD = 39 * 1024 * 1024;
const POLL_MILLIS = 1000;
const each = (selector, action) => document.querySelectorAll(selector).forEach(action);

// An object in the browser's storage. A browser that allows no storage has kept nothing.
function keptIn(storage, key) {
  try {
    return JSON.parse(window[storage].getItem(key)) ?? {};
  } catch {
    return {};
  }
}

// Returns whether it was kept. An empty object leaves nothing behind.
function keepIn(storage, key, entries) {
  const json = JSON.stringify(entries);
  try {
    if (json === "{}") window[storage].removeItem(key);
    else window[storage].setItem(key, json);
    return true;
  } catch {
    return false;
  }
}

// Which of a page's sentences explains a request that failed with this status. 0 stands for no answer at all.
function causeOfFailure(status) {
  if (status === 403) return "signedOut";
  if (status === 400) return "expired";
  return status === 0 ? "offline" : "busy";
}

// Whether a click is on a link that takes this tab to another page.
function leavesThePage(event) {
  const link = event.target.closest("a[href]");
  const elsewhere = event.ctrlKey || event.metaKey || event.shiftKey || link?.target;
  return Boolean(link) && !elsewhere && !link.getAttribute("href").startsWith("#");
}

document.querySelector("[data-focus]")?.focus();

// "Saved" is true when the act leads here, and not when the page is reloaded a week later.
window.addEventListener("load", () => {
  const address = new URL(location.href);
  if (address.searchParams.has("done")) {
    ["done", "count"].forEach((name) => address.searchParams.delete(name));
    history.replaceState(null, "", address);
  }
});

// The server acts once on a double tap, but the browser drops the first answer, which may hold a link shown only once.
(() => {
  const PATIENCE_MILLIS = 10000;
  let last = null;
  window.addEventListener("submit", (event) => {
    if (event.defaultPrevented || event.target.getAttribute("method") !== "post") return;
    const repeated = last?.target === event.target && last.submitter === event.submitter;
    if (repeated && event.timeStamp - last.timeStamp < PATIENCE_MILLIS) event.preventDefault();
    else last = event;
  });
  ["input", "pageshow"].forEach((type) => window.addEventListener(type, () => { last = null; }));
})();

each("[data-print]", (button) => {
  button.hidden = false;
  // A photo that has not been scrolled to would print as an empty frame.
  each(".large-print img", (photo) => (photo.loading = "eager"));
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
