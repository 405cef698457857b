// The fault by itself, the whole graph, and the alcoves.
import {byId, fill, setStale} from "./dom.js";
import {plain} from "./question.js";
import {put, shownAnswer, state, step} from "./state.js";

/** The smallest digits of a picture are 12 units high, and this keeps them over 11 px. A wider picture scrolls. */
const LEAST_SCALE = 0.95;

/** The engine's pictures hold numbers only, and none of the input's text. @param {string} id @param {string | undefined} svg */
function draw(id, svg) {
  const drawn = fill(id, svg, () => {
    const picture = new DOMParser().parseFromString(svg ?? "", "image/svg+xml").documentElement;
    picture.style.minWidth = `${LEAST_SCALE * Number(picture.getAttribute("viewBox")?.split(" ")[2])}px`;
    return [picture];
  });
  const frame = byId(id).getBoundingClientRect();
  const focus = drawn && byId(id).querySelector(".chosen, circle[stroke=red]")?.getBoundingClientRect();
  if (focus && (focus.left < frame.left || focus.right > frame.right)) {
    byId(id).scrollLeft += focus.left + focus.width / 2 - frame.left - frame.width / 2;
  }
}

export function showPictures() {
  const {question, plane} = state;
  const answer = shownAnswer();
  const picture = answer && state.picture;
  const refused = !!state.cell?.fault || answer?.kind === "refused";
  if (answer || refused) {
    byId("fault").hidden = !answer?.fault;
    draw("fault", answer?.fault);
  }
  setStale("figure", !picture);
  if (picture || refused) {
    const subject = question.form === "pairs" && answer?.kind === "no" ? "The candidate graph of the pairs." : "The graph.";
    const caption = !picture?.svg ? `No picture: ${picture?.sentence}.`
      : subject + (picture.svg.includes("dasharray") ? " Dashed edges have weight 0." : "")
        + (answer?.fault ? ` The fault is at ${answer.marked?.join(", ")}, in red.` : "");
    byId("figure").hidden = refused;
    byId("picture").hidden = !picture?.svg;
    byId("picture").ariaLabel = caption;
    byId("picture").classList.toggle("faded", !!answer?.fault);
    draw("picture", picture?.svg);
    const wide = byId("picture").scrollWidth > byId("picture").clientWidth;
    byId("caption").textContent = caption + (wide ? " Scroll sideways for the rest." : "");
  }
  byId("plane").hidden = !plane;
  byId("plane").classList.toggle("walking", plane !== picture);
  draw("alcoves", plane?.alcoves);
}

export function watchAlcoves() {
  byId("alcoves").addEventListener("click", event => {
    const entries = /** @type {Element} */ (event.target).getAttribute("data-window");
    if (entries) {
      put(plain("window", `(${entries.replaceAll(",", ", ")})`), "", {plane: state.plane});
    }
  });
  byId("alcoves").addEventListener("keydown", event => {
    if (/^Arrow/.test(event.key) && !(event.altKey || event.ctrlKey || event.metaKey || event.shiftKey)) {
      event.preventDefault();
      step(`walk ${event.key.slice("Arrow".length).toLowerCase()}`);
    }
  });
}
