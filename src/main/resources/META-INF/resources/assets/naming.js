// Enter moves on to the next name, and what was typed outlives a reload or a dropped connection.
"use strict";

(() => {
  const names = [...document.querySelectorAll(".naming input[type=text]")];
  const needsName = (name) => !name.closest(".card").querySelector("[name^=join-]:checked, [name^=remove-]:checked");

  // The tab's own storage, so that nothing stays behind on a shared computer.
  function keepTyped(name) {
    try {
      name.value ||= sessionStorage.getItem(name.name) ?? "";
    } catch {
      // A browser that allows no storage keeps only what is on the page.
      return;
    }
    name.addEventListener("input", () => sessionStorage.setItem(name.name, name.value));
  }

  names.forEach((name, index) => {
    keepTyped(name);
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
