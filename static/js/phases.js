// Adds and removes a cycle's phases in the page itself, so that no click or keystroke waits on the server, or is
// lost to its reply. Without JavaScript the same buttons submit the form.
(() => {
  "use strict";
  const inputsOf = (row) => [...row.querySelectorAll("input")];

  function addBlank(body) {
    const row = body.appendChild(body.rows[0].cloneNode(true));
    for (const input of inputsOf(row)) input.value = input.defaultValue = "";
    return row;
  }

  function renumber(body) {
    [...body.rows].forEach((row, index) => {
      row.cells[0].textContent = row.querySelector("button").value = index + 1;
      for (const labelled of row.querySelectorAll("[aria-label]")) {
        labelled.setAttribute("aria-label", labelled.getAttribute("aria-label").replace(/\d+/, index + 1));
      }
    });
  }

  function add(editor, body, button) {
    if (body.rows.length >= Number(editor.dataset.mostPhases)) return;
    const { top } = button.getBoundingClientRect();
    const row = addBlank(body);
    renumber(body);
    // The button stays under the pointer, for the next click.
    window.scrollBy({ top: button.getBoundingClientRect().top - top, behavior: "instant" });
    inputsOf(row)[0].focus();
  }

  function remove(editor, body, button) {
    if (body.rows.length === 1) addBlank(body);
    button.closest("tr").remove();
    renumber(body);
    editor.querySelector("[name=add_phase]").focus({ preventScroll: true });
  }

  document.addEventListener("click", (event) => {
    const button = event.target.closest("#cycle-editor button");
    if (!button) return;
    event.preventDefault();
    const editor = button.closest("#cycle-editor");
    (button.name === "add_phase" ? add : remove)(editor, editor.querySelector("tbody"), button);
    editor.dispatchEvent(new Event("input", { bubbles: true }));
  });
})();
