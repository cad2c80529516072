// Makes photos small before they are sent, which also turns into JPEG whatever only the browser can read.
// It acts by itself on every <input type="file" data-shrink>. Other scripts call shrinkPhoto.
"use strict";

// From 2 to 8 if the file says that it is to be turned or mirrored, and otherwise 1.
async function orientationOf(file) {
  const TAG = /(?:Exif\0\0|eXIf|EXIF)[^]{0,4096}?(?:\x01\x12\0\x03\0\0\0\x01\0|\x12\x01\x03\0\x01\0\0\0)([\x01-\x08])/;
  return TAG.exec(new TextDecoder("latin1").decode(await file.arrayBuffer()))?.[1].charCodeAt(0) ?? 1;
}

// Safari 15 does not. It is tried on a JPEG two pixels wide and one high, which says that it is to be stood on end.
async function bitmapsAreUpright() {
  const QUARTER_TURN = "\xff\xe1\0\x22Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0";
  const canvas = Object.assign(document.createElement("canvas"), { width: 2, height: 1 });
  canvas.getContext("2d").fillRect(0, 0, 2, 1);
  const plain = await new Promise((resolve) => canvas.toBlob(resolve, "image/jpeg"));
  const parts = [plain.slice(0, 2), Uint8Array.from(QUARTER_TURN, (letter) => letter.charCodeAt(0)), plain.slice(2)];
  return (await createImageBitmap(new Blob(parts, { type: "image/jpeg" }))).width === 1;
}

// Draws the bitmap over the whole canvas, the right way up.
function drawUpright(bitmap, context, orientation) {
  const { width, height } = context.canvas;
  const [a, b, c, d] = [[1, 0, 0, 1], [-1, 0, 0, 1], [-1, 0, 0, -1], [1, 0, 0, -1],
    [0, 1, 1, 0], [0, 1, -1, 0], [0, -1, -1, 0], [0, -1, 1, 0]][orientation - 1];
  const [across, down] = orientation > 4 ? [height, width] : [width, height];
  context.setTransform(a, b, c, d, width / 2, height / 2);
  context.drawImage(bitmap, -across / 2, -down / 2, across, down);
}

// Resolves to the file itself if the browser cannot read it: the server may, or else says what to do.
async function shrinkPhoto(file) {
  const LONGEST_SIDE = 1600;
  const QUALITY = 0.9;
  const canvas = document.createElement("canvas");
  try {
    const stated = await orientationOf(file);
    // Not all browsers turn a PNG or a WebP upright, and drawing one would lose its orientation for good.
    if (stated > 1 && /^image\/(png|webp)$/.test(file.type)) {
      return file;
    }
    const orientation = stated > 1 && file.type === "image/jpeg" && !(await bitmapsAreUpright()) ? stated : 1;
    // Not an <img>, whose blob: address the Content-Security-Policy forbids.
    const bitmap = await createImageBitmap(file);
    const scale = Math.min(1, LONGEST_SIDE / Math.max(bitmap.width, bitmap.height));
    const sides = [bitmap.width, bitmap.height].map((side) => Math.max(1, Math.round(side * scale)));
    [canvas.width, canvas.height] = orientation > 4 ? sides.reverse() : sides;
    const context = canvas.getContext("2d");
    context.fillStyle = "white";
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.imageSmoothingQuality = "high";
    drawUpright(bitmap, context, orientation);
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
