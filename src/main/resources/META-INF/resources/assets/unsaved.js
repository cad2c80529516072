// Looks after what was entered in any form and not yet saved: a reload brings it back, and leaving asks first.
"use strict";

(() => {
  const FIELDS = "input:not([type=hidden], [data-search]), select, textarea";
  const forms = [...document.querySelectorAll("form[method=post]:not([data-saves-itself])")];
  // The tab's own storage, so that nothing stays behind on a shared computer. A page outside an estate keeps
  // its entries only while it changes language.
  const seat = document.body.dataset.seat;
  const key = "unsaved-" + seat;
  const touched = new WeakSet();

  const isTick = (field) => field.type === "checkbox" || field.type === "radio";
  const nameOf = (field) => field.form.getAttribute("action") + " " + field.name + (isTick(field) ? " " + field.value : "");
  const valueOf = (field) => (isTick(field) ? field.checked : field.value);
  const fieldsOf = (form) => [...form.querySelectorAll(FIELDS)];

  function shownIn(field) {
    if (isTick(field)) return field.defaultChecked;
    if (!field.options) return field.defaultValue;
    return ([...field.options].find((option) => option.defaultSelected) ?? field.options[0])?.value ?? "";
  }

  const changedIn = (form) => fieldsOf(form).filter((field) => valueOf(field) !== shownIn(field));
  const holdsAFile = (form) => changedIn(form).some((field) => field.type === "file");
  const isUnsaved = (form) => touched.has(form) && changedIn(form).length > 0;

  function keep(form, fields, sent) {
    const kept = keptIn("sessionStorage", key);
    fieldsOf(form).forEach((field) => delete kept[nameOf(field)]);
    fields.filter((field) => field.type !== "file")
      .forEach((field) => { kept[nameOf(field)] = { shown: shownIn(field), value: valueOf(field), sent }; });
    keepIn("sessionStorage", key, kept);
  }

  // A form that was sent is forgotten once the server has answered it, and not when the line dropped on the way.
  function forgetAnswered() {
    const arrival = performance.getEntriesByType("navigation")[0];
    if (arrival?.type === "navigate" || arrival?.redirectCount > 0 || document.querySelector(".errors")) {
      const unsent = Object.entries(keptIn("sessionStorage", key)).filter(([, entry]) => !entry.sent);
      keepIn("sessionStorage", key, Object.fromEntries(unsent));
    }
  }

  // Never over a value that has been stored since, which the person has not seen yet.
  function restore(form, kept) {
    const fields = fieldsOf(form).filter((field) => kept[nameOf(field)]?.shown === shownIn(field));
    for (const field of fields) {
      field[isTick(field) ? "checked" : "value"] = kept[nameOf(field)].value;
      field.closest("details")?.setAttribute("open", "");
    }
    if (fields.length > 0) {
      touched.add(form);
      const note = Object.assign(document.createElement("p"), { className: "note", role: "status" });
      form.before(Object.assign(note, { textContent: document.body.dataset.restored }));
    }
  }

  function askBeforeLeaving(event, sentForm) {
    const left = forms.filter((form) => form !== sentForm && isUnsaved(form));
    if (event.defaultPrevented || left.length === 0) return;
    if (window.confirm(document.body.dataset[sentForm ? "otherForm" : "leave"])) left.forEach((form) => keep(form, []));
    else event.preventDefault();
  }

  forgetAnswered();
  forms.forEach((form) => restore(form, keptIn("sessionStorage", key)));
  if (!seat) keepIn("sessionStorage", key, {});

  for (const form of forms) {
    form.addEventListener("input", () => {
      touched.add(form);
      if (seat) keep(form, changedIn(form), false);
    });
  }

  document.addEventListener("click", (event) => {
    // Another language shows the same page again, which brings back what is kept. A chosen file cannot be kept.
    const comesBack = event.target.closest("#languages") && !forms.some(holdsAFile);
    if (!leavesThePage(event)) return;
    if (comesBack) forms.filter(isUnsaved).forEach((form) => keep(form, changedIn(form), false));
    else askBeforeLeaving(event, null);
  });

  document.addEventListener("submit", (event) => {
    const form = event.target;
    if (form.getAttribute("method") === "dialog") return;
    askBeforeLeaving(event, form);
    if (event.defaultPrevented) return;
    if (form.matches(".sign-out")) keepIn("sessionStorage", key, {});
    else if (seat && touched.has(form)) keep(form, changedIn(form), true);
  });
})();
