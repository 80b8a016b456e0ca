// Fetching JSON from the site, with errors in words.

export const UNREACHABLE = "The server cannot be reached. Check the connection and try again.";

export async function getJson(source, parameters = {}) {
  const url = new URL(source, location.href);
  for (const [name, value] of Object.entries(parameters)) url.searchParams.set(name, value);
  let response, body;
  try {
    response = await fetch(url, { headers: { Accept: "application/json" } });
    body = await response.json();
  } catch {
    throw new Error(UNREACHABLE);
  }
  if (!response.ok) throw new Error(body.error.message);
  return body;
}

export function embeddedJson(element) {
  return element ? JSON.parse(element.textContent) : null;
}
