// Keeps what is on screen honest while HTMX updates it: a result that no longer matches the form is marked
// stale, and a request that fails says so, since htmx itself drops 4xx and 5xx replies.
(() => {
  "use strict";
  let edits = 0;
  let changingStep = 0;
  const editsWhenSent = new WeakMap();
  const banner = () => document.getElementById("connection");
  const resultOf = (element) => {
    const form = element.closest?.("[data-live]");
    return form && document.querySelector(form.dataset.live);
  };

  function markStale(result, stale) {
    result?.classList.toggle("stale", stale);
    result?.setAttribute("aria-busy", stale);
  }

  // The banner brings the words for each problem, in the page's language.
  function fail(source, problem, status) {
    banner().textContent = banner().dataset[problem].replace("{status}", status);
    banner().hidden = false;
    const result = resultOf(source);
    if (result?.id === "shortlist") {
      const notice = Object.assign(document.createElement("p"), { className: "notice notice-fail" });
      notice.textContent = banner().dataset.noResult;
      result.replaceChildren(notice);
      markStale(result, false);
    } else {
      markStale(result, true);
    }
  }

  function showFieldErrors(shortlist) {
    const form = document.getElementById("application");
    for (const slot of form.querySelectorAll(".error")) {
      const name = slot.id.replace("error_", "");
      const message = shortlist.querySelector(`[data-field="${name}"]`)?.dataset.message ?? "";
      slot.textContent = message;
      const control = document.getElementById(`id_${name}`);
      if (message) control?.setAttribute("aria-invalid", "true");
      else control?.removeAttribute("aria-invalid");
    }
    form.querySelectorAll(".step").forEach((step, index) => {
      const faulty = step.querySelector(".error:not(:empty)") !== null;
      form.querySelectorAll(".step-number")[index].classList.toggle("faulty", faulty);
    });
  }

  // A newer request aborts an older one by design, yet htmx logs that as an error and has no setting against it.
  function abortQuietly(xhr) {
    const cleanUp = xhr.onabort;
    xhr.onabort = () => {
      const { error } = console;
      console.error = () => {};
      try {
        cleanUp();
      } finally {
        console.error = error;
      }
    };
  }

  const PROBLEMS = { 401: "signedOut", 403: "signedOut", 429: "tooMany", 503: "unavailable" };

  document.addEventListener("input", (event) => {
    if (!resultOf(event.target)) return;
    edits += 1;
    markStale(resultOf(event.target), true);
  });
  document.addEventListener("htmx:beforeRequest", (event) => {
    editsWhenSent.set(event.detail.xhr, edits);
    abortQuietly(event.detail.xhr);
    if (event.detail.target.id !== "wizard") return;
    changingStep += 1;
    event.detail.xhr.addEventListener("loadend", () => (changingStep -= 1));
  });
  // The update owed for the last keystroke must not abort a change of step, which brings its own shortlist.
  document.addEventListener("htmx:confirm", (event) => {
    if (event.target.id === "application" && changingStep) event.preventDefault();
  });
  document.addEventListener("htmx:beforeSwap", (event) => {
    const { xhr, requestConfig, target } = event.detail;
    if (new URL(xhr.responseURL, location).pathname.endsWith("/login/")) {
      event.detail.shouldSwap = false;
      fail(requestConfig.elt, "signedOut");
    } else if (xhr.status < 400) {
      banner().hidden = true;
      // A reply to an older state of the form is dropped. A newer request follows, or the button is pressed again.
      if (resultOf(requestConfig.elt) && editsWhenSent.get(xhr) !== edits) {
        event.detail.shouldSwap = false;
        if (requestConfig.elt.tagName === "BUTTON") setTimeout(() => requestConfig.elt.click());
      }
      target.dataset.openFolds = [...target.querySelectorAll("details[id][open]")].map((fold) => fold.id);
    }
  });
  document.addEventListener("htmx:afterSwap", (event) => {
    const swapped = event.target;
    for (const id of event.detail.target?.dataset.openFolds?.split(",") ?? []) {
      document.getElementById(id)?.setAttribute("open", "");
    }
    if (swapped.id === "shortlist") {
      markStale(swapped, false);
      showFieldErrors(swapped);
    } else if (swapped.id === "wizard") {
      swapped.querySelector(".step:not([hidden]) h2").focus({ preventScroll: true });
      if (swapped.getBoundingClientRect().top < 0) swapped.scrollIntoView();
    }
  });
  document.addEventListener("htmx:responseError", (event) => {
    const status = event.detail.xhr.status;
    fail(event.detail.elt, PROBLEMS[status] ?? "failed", status);
  });
  for (const name of ["htmx:sendError", "htmx:timeout"]) {
    document.addEventListener(name, (event) => fail(event.detail.elt, "unreachable"));
  }
  // Back can bring a page out of the browser's cache with an update still owed.
  window.addEventListener("pageshow", (event) => {
    if (event.persisted && document.querySelector("#shortlist.stale")) htmx.trigger("#application", "refresh");
  });
})();
