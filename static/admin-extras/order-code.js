// Shows the examples as the templates are typed, and makes each field of the reference a button that inserts it.
(() => {
  const form = document.getElementById("order-code");
  const inputs = [...form.querySelectorAll("input[type=text]")];
  const preview = form.elements.preview;
  let current = inputs[0];
  let timer;
  let pending;

  async function showExamples() {
    pending?.abort();
    pending = new AbortController();
    const query = new URLSearchParams(inputs.map((input) => [input.name, input.value]));
    try {
      const reply = await fetch(`${location.pathname}?${query}`, { signal: pending.signal });
      const page = new DOMParser().parseFromString(await reply.text(), "text/html");
      document.getElementById("examples").replaceChildren(...page.getElementById("examples").childNodes);
      for (const input of inputs) input.ariaInvalid = page.getElementById(input.id).ariaInvalid;
    } catch (error) {
      if (error.name !== "AbortError") preview.hidden = false;
    }
  }

  preview.hidden = true;
  // On a slow link, typing can start before this script does.
  if (inputs.some((input) => input.value !== input.defaultValue)) showExamples();
  form.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(showExamples, 150);
  });
  for (const input of inputs) {
    input.setSelectionRange(input.value.length, input.value.length);
    input.addEventListener("focus", () => (current = input));
  }
  for (const code of document.querySelectorAll("[data-insert]")) {
    const button = Object.assign(document.createElement("button"), { type: "button", className: "btn" });
    code.replaceWith(button);
    button.append(code);
    button.addEventListener("click", () => {
      current.setRangeText(code.textContent, current.selectionStart, current.selectionEnd, "end");
      current.focus();
      showExamples();
    });
  }
})();
