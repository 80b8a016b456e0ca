// Asking the site for pages and JSON, with errors in words.

import { screenFor } from "./chart/screen.js";

export const UNREACHABLE = "The server cannot be reached. Check the connection and try again.";

/**
 * @param {string | URL} url
 * @param {RequestInit & {headers?: Record<string, string>}} options
 */
export async function request(url, options = {}) {
  const screen = screenFor(url);
  const headers = { ...options.headers, ...(screen && { "Upsolve-Screen": screen }) };
  try {
    const response = await fetch(url, { ...options, headers });
    return { response, text: await response.text() };
  } catch {
    throw new Error(UNREACHABLE);
  }
}

/**
 * @param {string} source
 * @param {Record<string, number>} parameters
 */
export async function getJson(source, parameters = {}) {
  const url = new URL(source, location.href);
  for (const [name, value] of Object.entries(parameters)) url.searchParams.set(name, String(value));
  const { response, text } = await request(url, { headers: { Accept: "application/json" } });
  if (!response.headers.get("Content-Type")?.includes("json")) throw new Error(UNREACHABLE);
  const body = JSON.parse(text);
  if (!response.ok) throw new Error(body.error.message);
  return body;
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
