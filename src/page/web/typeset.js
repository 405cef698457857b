// Turns the engine's sentences of LaTeX into text and MathML. It knows just the commands that the engine writes.
import {make} from "./dom.js";

/** @type {Record<string, string>} */
const SIGNS = {"\\to": "→", "\\in": "∈", "\\notin": "∉", "\\{": "{", "\\}": "}", "-": "−"};

/** @param {string} tag @param {Record<string, string>} attributes @param {(Node | string)[]} children */
function mathElement(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/1998/Math/MathML", tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  element.append(...children);
  return element;
}

/** A browser never breaks a line inside it. @param {string} tex */
export function formula(tex) {
  /** @type {Element[]} */
  const row = [];
  const tokens = /\\widetilde\{(\w)\}|_\{(\d+)\}|((?<![\w)}] *)-?\d+|\d+)|([a-zA-Z])|(\\[a-z]+|\\.|\S)/g;
  for (const [, accented, index, number, letter, sign] of tex.replaceAll("\\allowbreak", "").matchAll(tokens)) {
    if (accented) {
      row.push(mathElement("mover", {accent: "true"}, mathElement("mi", {}, accented), mathElement("mo", {}, "˜")));
    } else if (index) {
      row.push(mathElement("msub", {}, ...row.splice(-1), mathElement("mn", {}, index)));
    } else if (number || letter) {
      row.push(mathElement(number ? "mn" : "mi", {}, letter ?? number.replace("-", "−")));
    } else if (sign) {
      const fence = /[(){}]/.test(sign);
      row.push(mathElement("mo", fence ? {stretchy: "false", lspace: "0", rspace: "0"} : {stretchy: "false"},
          SIGNS[sign] ?? sign));
    }
  }
  return mathElement("math", {}, ...row);
}

/** A formula keeps the stop or the comma after it. @param {string} latex */
export function typeset(latex) {
  const parts = /\$([^$]*)\$([.,:]?)|\\\[(.*?)\\\]|((?:[^$\\]|\\(?!\[))+)/g;
  return [...latex.matchAll(parts)].map(([, inline, stop, display, words]) => words?.replaceAll("~", "\u00a0")
    ?? make("span", {className: display ? "display" : "whole"}, formula(display ?? inline), stop ?? ""));
}
