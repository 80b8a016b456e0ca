// Light or dark, and light for paper. This is a classic script so that it runs before the first paint.
(() => {
  const root = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)");

  /** @param {string} [choice] */
  function remembered(choice) {
    try {
      if (choice) localStorage.setItem("theme", choice);
      return localStorage.getItem("theme");
    } catch {
      return choice; // storage is switched off
    }
  }

  /** @param {string} [choice] */
  function apply(choice) {
    const onScreen = remembered(choice) ?? (system.matches ? "dark" : "light");
    root.dataset.theme = root.hasAttribute("data-printing") ? "light" : onScreen;
    document.dispatchEvent(new Event("themechange"));
  }

  apply();
  system.addEventListener("change", () => apply());
  // static/css/print.css sizes the charts by this, and leaves room for what else is on the sheet.
  addEventListener("beforeprint", () => {
    const more = ".chart.beside, #tables, .worksheet.long, #notices > :not(form)";
    root.dataset.printing = document.querySelector(more) ? "crowded" : "";
    apply();
  });
  addEventListener("afterprint", () => {
    delete root.dataset.printing;
    apply();
  });
  document.addEventListener("click", (event) => {
    if (event.target instanceof Element && event.target.closest("#theme"))
      apply(root.dataset.theme === "dark" ? "light" : "dark");
  });
})();
