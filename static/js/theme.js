// Light or dark. This is a classic script so that it runs before the first paint.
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
    root.dataset.theme = remembered(choice) ?? (system.matches ? "dark" : "light");
    document.dispatchEvent(new Event("themechange"));
  }

  apply();
  system.addEventListener("change", () => apply());
  document.addEventListener("click", (event) => {
    if (event.target instanceof Element && event.target.closest("#theme"))
      apply(root.dataset.theme === "dark" ? "light" : "dark");
  });
})();
