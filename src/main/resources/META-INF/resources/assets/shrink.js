// Makes photos small before they are sent, which also turns into JPEG whatever only the browser can read.
// It acts by itself on every <input type="file" data-shrink>. Other scripts call shrinkPhoto.
"use strict";

// Browsers turn a JPEG upright, but not all do a PNG or a WebP, and drawing one would lose its orientation for good.
async function onlyTheServerCanTurn(file) {
  const TURNED = /(eXIf|EXIF)[^]{0,4096}?(\x01\x12\0\x03\0\0\0\x01\0|\x12\x01\x03\0\x01\0\0\0)[\x02-\x08]/;
  return /^image\/(png|webp)$/.test(file.type)
    && TURNED.test(new TextDecoder("latin1").decode(await file.arrayBuffer()));
}

// Resolves to the file itself if the browser cannot read it: the server may, or else says what to do.
async function shrinkPhoto(file) {
  const LONGEST_SIDE = 1600;
  const QUALITY = 0.9;
  const canvas = document.createElement("canvas");
  try {
    if (await onlyTheServerCanTurn(file)) {
      return file;
    }
    // Not an <img>, whose blob: address the Content-Security-Policy forbids.
    const bitmap = await createImageBitmap(file);
    const scale = Math.min(1, LONGEST_SIDE / Math.max(bitmap.width, bitmap.height));
    canvas.width = Math.max(1, Math.round(bitmap.width * scale));
    canvas.height = Math.max(1, Math.round(bitmap.height * scale));
    const context = canvas.getContext("2d");
    context.fillStyle = "white";
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.imageSmoothingQuality = "high";
    context.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
    bitmap.close();
    const jpeg = await new Promise((resolve) => canvas.toBlob(resolve, "image/jpeg", QUALITY));
    return jpeg ? new File([jpeg], file.name.replace(/\.[^.]*$/, "") + ".jpg", { type: jpeg.type }) : file;
  } catch {
    return file;
  } finally {
    // Safari frees a canvas late, and allows only so many.
    canvas.width = canvas.height = 0;
  }
}

(() => {
  const shrinking = new Map();
  const announced = new WeakSet();

  async function shrinkChosen(chosen) {
    const shrunk = new DataTransfer();
    // One at a time, since a decoded photo takes some 50 MB.
    for (const file of chosen) {
      shrunk.items.add(await shrinkPhoto(file));
    }
    return shrunk.files;
  }

  // While capturing, so that page.js weighs the photos only once they are small.
  document.addEventListener("change", async (event) => {
    const input = event.target;
    if (!input.matches("input[type=file][data-shrink]") || announced.has(event)) {
      return;
    }
    event.stopPropagation();
    const work = shrinkChosen([...input.files]).catch(() => null);
    shrinking.set(input, work);
    input.setAttribute("aria-busy", "true");
    const files = await work;
    if (shrinking.get(input) === work) {
      shrinking.delete(input);
      input.removeAttribute("aria-busy");
      if (files) {
        input.files = files;
      }
      const change = new Event("change", { bubbles: true });
      announced.add(change);
      input.dispatchEvent(change);
    }
  }, true);

  const held = new WeakSet();

  document.addEventListener("submit", async (event) => {
    const { target: form, submitter } = event;
    const unfinished = [...shrinking].filter(([input]) => input.form === form).map(([, work]) => work);
    if (unfinished.length === 0) {
      return;
    }
    event.preventDefault();
    event.stopPropagation();
    if (!held.has(form)) {
      held.add(form);
      await Promise.all(unfinished);
      held.delete(form);
      // A form ignores a second submission from within the first one's task.
      setTimeout(() => (submitter ?? form.querySelector("button:not([type=button])")).click());
    }
  }, true);
})();
