// What can be asked: the forms, their options and the examples.

/**
 * @typedef {"matrix" | "edges" | "pairs" | "window"} Form
 * @typedef {{form: Form, input: string, n: string, options: string[], badLink?: string}} Question
 */

/** The options have the names that the address and the command line give them. @type {Record<string, string>} */
export const OPTIONS = {
  "zero-based": "Vertices count from 0",
  multigraph: "Rows without a weight count 1 each",
  signed: "Shi coordinates",
  shifted: "Shifted weights",
  normalize: "Shift to the right sum",
};

/** @type {Record<Form, {hint: string, options: string[]}>} */
export const FORMS = {
  matrix: {hint: "Row a, column b is the weight of a → b. Paste it as your program or your paper has it.",
    options: ["signed", "shifted"]},
  edges: {hint: "One edge a line, as “from to weight”. Edges of weight 0 may be left out.",
    options: ["zero-based", "multigraph", "signed"]},
  pairs: {hint: "The pairs (x, y) of a set. Give its period n below, or on a last line.", options: []},
  window: {hint: "The values w(1), …, w(n) of an affine permutation.", options: ["normalize"]},
};

/** @param {Form} form @param {string} input @returns {Question} */
export const plain = (form, input) => ({form, input, n: "", options: []});

/** Each is written as the page would write it, so that it can be turned into the other forms. */
export const EXAMPLES = {
  "Figure 1": plain("matrix", "0 0 0 0\n0 0 0 0\n2 2 0 0\n1 1 0 0"),
  "Its inversion set": plain("pairs", "{(1, 3), (1, 4), (1, 7), (2, 3), (2, 4), (2, 7)}\nn = 4"),
  "Figure 2": plain("edges", "1 -> 2: 1\n3 -> 1: 3\n3 -> 2: 4\n3 -> 4: 1\n4 -> 1: 1\n4 -> 2: 2"),
  "Figure 2 with a slip": plain("edges", "1 -> 2: 1\n3 -> 1: 3\n3 -> 2: 6\n3 -> 4: 1\n4 -> 1: 1\n4 -> 2: 2"),
  "Alcoves": plain("window", "(0, 1, 5)"),
};
