// Sends photos one by one as they are chosen, in order. Without this script the form sends them together.
"use strict";

(() => {
  const PAUSES_MILLIS = [1000, 3000];
  const PATIENCE_MILLIS = 120000;

  const form = document.querySelector("form.camera");
  const room = form.elements.room;
  const panel = document.querySelector("[data-uploads]");
  const words = panel.dataset;
  const status = panel.querySelector("[role=status]");
  const progress = panel.querySelector("progress");
  const trouble = panel.querySelector("[data-trouble]");
  const onward = document.querySelector("[data-onward]");
  const rows = document.querySelector(".uploads");

  const queue = [];
  const held = panel.querySelector("[data-held]");
  const listed = new Set();
  let chosen = 0;
  let sending = false;
  // Where a link that was tapped leads, while photos are still on their way.
  let goOnTo = null;
  let abandoned = false;

  function enqueue(file) {
    const row = document.createElement("li");
    const text = row.appendChild(document.createElement("span"));
    const message = text.appendChild(document.createElement("span"));
    message.textContent = words.waiting;
    text.appendChild(document.createElement("small")).textContent = file.name;
    rows.prepend(row);
    queue.push({ file, room: room.value, row, message });
    chosen++;
  }

  function showProgress(partOfCurrent = 0) {
    const settled = chosen - queue.length;
    const [pattern, count] = sending ? [words.sending, settled + 1] : [words.sent, listed.size];
    const text = pattern.replace("%1", count).replace("%2", chosen);
    if (status.textContent !== text) {
      status.textContent = text;
    }
    progress.max = chosen;
    progress.value = settled + partOfCurrent;
    held.textContent = goOnTo ? words.goingOn : "";
    held.hidden = !goOnTo;
    panel.hidden = false;
  }

  // XMLHttpRequest, because fetch does not say how far an upload has come.
  function post(upload) {
    const body = new FormData();
    form.querySelectorAll("input[type=hidden]").forEach((input) => body.append(input.name, input.value));
    body.append("room", upload.room);
    body.append("photos", upload.shrunk);
    return new Promise((resolve) => {
      const request = new XMLHttpRequest();
      request.open("POST", form.action + "/photo");
      request.responseType = "json";
      request.timeout = PATIENCE_MILLIS;
      request.upload.onprogress = (event) => showProgress(event.total ? event.loaded / event.total : 0);
      request.onloadend = () => resolve(
        request.response ?? { outcome: "failed", message: request.status === 0 ? words.offline : words.failed });
      request.send(body);
    });
  }

  async function send(upload) {
    // Kept, since the server knows a second try by its being the same picture.
    upload.shrunk ??= await shrinkPhoto(upload.file);
    if (upload.shrunk.size > Number(words.mostBytes)) {
      return { outcome: "refused", message: words.tooLarge };
    }
    let answer = await post(upload);
    for (const pause of PAUSES_MILLIS) {
      if (answer.outcome === "failed" && navigator.onLine) {
        await new Promise((resolve) => setTimeout(resolve, pause));
        answer = await post(upload);
      }
    }
    return answer;
  }

  function settle(answer) {
    const { row, message } = queue.shift();
    message.textContent = answer.message;
    if (answer.outcome === "listed") {
      // The same photo again is no further photo.
      if (listed.has(answer.item)) chosen--;
      listed.add(answer.item);
      onward.hidden = false;
      answer.thumbnails.slice(0, 1).forEach((src) => {
        row.append(Object.assign(document.createElement("img"), { alt: "", loading: "lazy", src }));
      });
    } else {
      message.className = "error";
      rows.prepend(row);
      goOnTo = null;
    }
  }

  async function sendAll() {
    if (sending || chosen === 0) {
      return;
    }
    sending = true;
    trouble.hidden = true;
    while (queue.length > 0 && trouble.hidden) {
      showProgress();
      const answer = await send(queue[0]);
      if (answer.outcome === "listed" || answer.outcome === "refused") {
        settle(answer);
      } else {
        queue[0].stopped = answer.outcome === "stopped";
        trouble.hidden = false;
        trouble.querySelector("[role=alert]").textContent = answer.message;
        goOnTo = null;
      }
    }
    sending = false;
    showProgress();
    if (goOnTo) {
      location.assign(goOnTo);
      goOnTo = null;
    }
  }

  // While capturing, so that page.js does not refuse photos that are only too large together.
  form.addEventListener("change", (event) => {
    if (event.target.type === "file") {
      event.stopPropagation();
      [...event.target.files].forEach(enqueue);
      event.target.value = "";
      sendAll();
    }
  }, true);

  // A phone that is short of memory reloads the page on coming back from its camera.
  room.addEventListener("change", () => history.replaceState(null, "", "?room=" + encodeURIComponent(room.value)));

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    room.blur();
  });

  trouble.querySelector("[data-retry]").addEventListener("click", () => {
    // It may be the room's name that was refused, and has been mended.
    const { stopped, room: refusedRoom } = queue[0];
    queue.filter((upload) => stopped && upload.room === refusedRoom).forEach((upload) => (upload.room = room.value));
    sendAll();
  });

  trouble.querySelector("[data-leave-out]").addEventListener("click", () => {
    settle({ outcome: "refused", message: words.leftOut });
    sendAll();
  });

  // Safari on an iPhone has no beforeunload, so each link is held until the photos are in, or asks if they are stuck.
  document.addEventListener("click", (event) => {
    if (queue.length === 0 || !leavesThePage(event)) {
      return;
    }
    if (sending) {
      event.preventDefault();
      goOnTo = event.target.closest("a").href;
      showProgress();
      held.scrollIntoView({ block: "center" });
    } else if (window.confirm(words.abandon)) {
      abandoned = true;
    } else {
      event.preventDefault();
    }
  });

  window.addEventListener("online", sendAll);
  window.addEventListener("beforeunload", (event) => {
    if (queue.length > 0 && !abandoned) {
      event.preventDefault();
    }
  });

  form.classList.add("live");
  form.querySelector("[data-without-script]").hidden = true;
})();
