// Conveniences of the project, quote and document pages. Each page works without them.
(() => {
  "use strict";
  const REPEAT_MS = 3000;
  let lastSubmit = -Infinity;

  document.addEventListener("submit", (event) => {
    if (!event.target.matches("[data-once]")) return;
    if (event.timeStamp - lastSubmit < REPEAT_MS) event.preventDefault();
    else lastSubmit = event.timeStamp;
  });
  window.addEventListener("pageshow", () => (lastSubmit = -Infinity));

  // Amounts are worked out on the server, so those on screen are out of date once a field changes.
  document.addEventListener("input", (event) => event.target.closest("[data-amounts]")?.classList.add("edited"));

  document.addEventListener("click", async (event) => {
    const button = event.target.closest("[data-print], [data-copy]");
    if (!button) return;
    if (!button.dataset.copy) return window.print();
    const field = document.querySelector(button.dataset.copy);
    field.select();
    await navigator.clipboard?.writeText(field.value).then(() => (button.textContent = button.dataset.copied), () => {});
  });
})();
