// What a click or a tap on a chart means.
//
// Plotly reports a click only on the point that it last hovered. It throttles hovering, so a quick
// click is lost, and it names one point where several coincide. So the search is done here.

import { all } from "../dom.js";
import { sourceOf } from "./labels.js";

const REACH = { mouse: 14, touch: 24 }; // pixels
const MOST_MOVED = 6; // how far the pointer may move between going down and coming up
const SAME_PLACE = 2;
const BEHIND_POINTS = 8; // a line or a bar counts as this much further away than it is
const ON_A_LABEL = 5; // a label's distance: it wins over a line, and loses to a point

/** @typedef {{link: string, label: string, distance: number}} Hit */
/** @typedef {{x: number, y: number}} Point */

/**
 * @param {Plot} plot
 * @param {(link: string) => void} follow
 */
export function listenForClicks(plot, follow) {
  plot.addEventListener("pointermove", (event) => {
    if (!event.buttons) plot.classList.toggle("clickable", hitsAt(plot, event).length > 0);
  });
  plot.addEventListener("pointerdown", (down) => {
    if (down.button !== 0) return;
    const hits = hitsAt(plot, down);
    const done = new AbortController();
    // While a button is down, Plotly covers the page with an element of its own.
    for (const kind of /** @type {const} */ (["pointerup", "pointercancel"])) {
      const finish = (/** @type {PointerEvent} */ up) => {
        done.abort();
        const moved = Math.hypot(up.clientX - down.clientX, up.clientY - down.clientY);
        if (kind === "pointercancel" || moved > MOST_MOVED) return;
        if (hits.length === 1) follow(hits[0].link);
        else if (hits.length) setTimeout(() => offerChoice(hits, up, follow));
      };
      addEventListener(kind, finish, { signal: done.signal, capture: true });
    }
  });
}

/**
 * The nearest link within reach, and any others at the same place.
 * @param {Plot} plot
 * @param {PointerEvent} event
 */
function hitsAt(plot, event) {
  if (!plot.data) return [];
  const box = plot.getBoundingClientRect();
  const pointer = { x: event.clientX - box.left, y: event.clientY - box.top };
  const reach = event.pointerType === "touch" ? REACH.touch : REACH.mouse;
  const hits = plot.data
    .filter((trace) => trace.meta?.links && trace.mode !== "text")
    .flatMap((trace) => hitsOn(trace, plot._fullLayout, pointer))
    .concat(labelsUnder(plot, event))
    .filter(({ distance }) => distance <= reach)
    .sort((one, other) => one.distance - other.distance);
  const nearest = hits.filter(({ distance }) => distance <= hits[0].distance + SAME_PLACE);
  return nearest.filter((hit, place) => nearest.findIndex((x) => x.link === hit.link) === place);
}

/**
 * @param {Plot} plot
 * @param {PointerEvent} event
 * @returns {Hit[]}
 */
function labelsUnder(plot, { clientX, clientY }) {
  return all(".textpoint.label", plot).flatMap((node) => {
    const { trace, point } = sourceOf(node);
    const link = trace.meta?.links?.[point];
    if (!link || node.style.visibility === "hidden") return [];
    const { left, right, top, bottom } = node.getBoundingClientRect();
    const isUnder = left <= clientX && clientX <= right && top <= clientY && clientY <= bottom;
    return isUnder ? [{ link, label: node.textContent ?? link, distance: ON_A_LABEL }] : [];
  });
}

/**
 * @param {Trace} trace
 * @param {Attributes} layout
 * @param {Point} pointer
 * @returns {Hit[]}
 */
function hitsOn(trace, layout, pointer) {
  const { xaxis, [`yaxis${trace.yaxis.slice(1)}`]: yaxis } = layout;
  const points = trace.x.map((x, point) => {
    const y = trace.y[point];
    if (x === null || y === null) return null;
    return { x: xaxis._offset + xaxis.d2p(x), y: yaxis._offset + yaxis.d2p(y) };
  });
  const links = trace.meta?.links ?? [];
  const isLine = trace.mode?.startsWith("lines");
  return points.flatMap((point, index) => {
    const [link, next] = [links[index], points[index + 1]];
    if (!point || !link) return [];
    let distance = Math.hypot(pointer.x - point.x, pointer.y - point.y);
    if (trace.type === "bar") {
      const half =
        Math.abs(xaxis.d2p(trace.width?.[index] ?? trace.width ?? 0.8) - xaxis.d2p(0)) / 2;
      const aside = Math.abs(pointer.x - point.x);
      distance = BEHIND_POINTS + (aside <= half ? 0 : SAME_PLACE + aside - half);
    } else if (isLine) {
      distance = BEHIND_POINTS + distanceToSegment(pointer, point, next ?? point);
    }
    const label = String(trace.hovertext?.[index] ?? link).replaceAll(/<br>/g, ", ");
    return [{ link, label: label.replaceAll(/<\/?\w+>/g, ""), distance }];
  });
}

/**
 * @param {Point} point
 * @param {Point} from
 * @param {Point} to
 */
function distanceToSegment(point, from, to) {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1);
  const share = Math.max(0, Math.min(1, along));
  return Math.hypot(point.x - from.x - share * dx, point.y - from.y - share * dy);
}

/**
 * @param {Hit[]} hits
 * @param {PointerEvent} event
 * @param {(link: string) => void} follow
 */
function offerChoice(hits, event, follow) {
  const menu = Object.assign(document.createElement("dialog"), { className: "choice" });
  for (const { link, label } of hits.slice(0, 12)) {
    const button = Object.assign(document.createElement("button"), { textContent: label });
    button.dataset.link = link;
    button.onclick = () => {
      menu.remove();
      follow(link);
    };
    menu.append(button);
  }
  menu.onclose = () => menu.remove();
  menu.onpointerdown = ({ target }) => target === menu && menu.close(); // a click on the backdrop
  document.body.append(menu);
  menu.showModal();
  menu.style.left = `${Math.max(0, Math.min(event.clientX, innerWidth - menu.offsetWidth))}px`;
  menu.style.top = `${Math.max(0, Math.min(event.clientY + REACH.touch, innerHeight - menu.offsetHeight))}px`;
}
