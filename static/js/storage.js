// What this tab remembers across a reload. A browser may have storage switched off.

/** @type {Pick<Storage, "getItem" | "setItem">} */
export const memory = available() ?? inPage();

function available() {
  try {
    return sessionStorage;
  } catch {
    return null;
  }
}

function inPage() {
  const items = new Map();
  return { getItem: items.get.bind(items), setItem: items.set.bind(items) };
}
