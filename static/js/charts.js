// Draws each [data-figure] once. plotly.js is large, so it is fetched only when a page has a chart.
(() => {
  "use strict";
  const source = document.currentScript.dataset.plotly;
  const CONFIG = { displayModeBar: false, responsive: true };
  const drawn = new Set();
  let loading;

  function loadPlotly() {
    loading ??= new Promise((resolve, reject) => {
      const script = Object.assign(document.createElement("script"), { src: source, onload: resolve });
      script.onerror = () => {
        loading = undefined;
        reject();
      };
      document.head.append(script);
    });
    return loading;
  }

  async function drawAll() {
    if (!document.querySelector("[data-figure]")) return;
    try {
      await loadPlotly();
    } catch {
      for (const numbers of document.querySelectorAll(".chart details")) numbers.open = true;
      return;
    }
    for (const plot of drawn) {
      if (!plot.isConnected) {
        Plotly.purge(plot);
        drawn.delete(plot);
      }
    }
    // Looked up after the wait: the charts that asked for the script may have been swapped out since.
    for (const plot of document.querySelectorAll("[data-figure]")) {
      if (drawn.has(plot) || !plot.offsetParent) continue;
      drawn.add(plot);
      const { data, layout } = JSON.parse(plot.dataset.figure);
      Plotly.newPlot(plot, data, layout, CONFIG);
    }
  }

  document.addEventListener("DOMContentLoaded", drawAll);
  document.addEventListener("htmx:afterSettle", drawAll);
})();
