// Enter moves on to the next photo that needs a name.
"use strict";

(() => {
  const names = [...document.querySelectorAll(".naming input[type=text]")];
  const needsName = (name) => !name.closest(".card").querySelector("[name^=join-]:checked, [name^=remove-]:checked");

  names.forEach((name, index) => {
    name.enterKeyHint = index === names.length - 1 ? "done" : "next";
    name.addEventListener("keydown", (event) => {
      const next = event.key === "Enter" && !event.isComposing && names.slice(index + 1).find(needsName);
      if (next) {
        event.preventDefault();
        next.focus({ preventScroll: true });
        // From the top, so that the photo is in view above the keyboard.
        next.closest(".card").scrollIntoView({ block: "start" });
      }
    });
  });
})();
