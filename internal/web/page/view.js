// Turns answers into elements. Text goes in as text nodes, never as markup.

export function element(tag, className, ...children) {
  const e = document.createElement(tag);
  if (className) e.className = className;
  e.append(...children);
  return e;
}

// marked returns the text with its conjuncts highlighted. Offsets count code points.
function marked({ text, coordinations }) {
  const letters = [...text];
  const spans = coordinations.flatMap((c, i) => [
    ...c.conjuncts.map(([start, end]) => ({ start, end, tag: "mark", className: c.split ? `c${i % 4}` : "kept" })),
    { start: c.cc[0], end: c.cc[1], tag: "b" },
  ]).sort((a, b) => a.start - b.start || b.end - a.end);

  let next = 0;
  function fill(parent, from, to) {
    while (next < spans.length && spans[next].start < to) {
      const span = spans[next++];
      const start = Math.max(span.start, from), end = Math.min(span.end, to);
      parent.append(letters.slice(from, start).join(""), fill(element(span.tag, span.className), start, end));
      from = Math.max(from, end);
    }
    parent.append(letters.slice(from, to).join(""));
    return parent;
  }
  return fill(element("p", "sentence"), 0, letters.length);
}

// claims lists the simple sentences as the formula combines them: "(0 | 1) & 2".
function claims({ sentences, formula }) {
  const tokens = formula.match(/\d+|[&|()]/g) ?? [];
  let at = 0;
  function list(operator, operand) {
    const parts = [operand()];
    while (tokens[at] === operator) {
      at++;
      parts.push(operand());
    }
    return parts.length > 1 ? { operator, parts } : parts[0];
  }
  const any = () => list("|", () => list("&", one));
  function one() {
    const token = tokens[at++];
    if (token !== "(") return sentences[token];
    const inner = any();
    at++;
    return inner;
  }
  const item = (node) => node.parts
    ? element("li", "", element("i", "", node.operator === "|" ? "One of these:" : "All of these:"), element("ul", "", ...node.parts.map(item)))
    : element("li", "", node);
  const top = any();
  return element("ul", "", ...(top.operator === "&" ? top.parts : [top]).map(item));
}

export function split(s) {
  const parts = [marked(s)];
  if (s.coordinations.some((c) => c.split)) parts.push(claims(s));
  if (s.coordinations.length === 0) parts.push(element("p", "note", "Nothing to split."));
  const reasons = s.explanation?.split("\n").filter((line) => line.includes(": kept whole"))
    ?? s.coordinations.filter((c) => !c.split).map((c) => `Kept whole: ${c.reason}`);
  return [...parts, ...reasons.map((reason) => element("p", "note", reason.trim()))];
}

export function failure(record) {
  return [
    element("p", "sentence", record.text ?? record.sentences?.join(" ") ?? record.input),
    element("p", "error", record.error),
  ];
}

export function alternatives(list) {
  const verdict = (faithful) => faithful ? element("span", "verdict", "faithful") : element("span", "verdict error", "changes the meaning");
  return element("ul", "", ...list.map((a) => element("li", "", a.text, " ", verdict(a.faithful))));
}

// picture adopts the server's SVG. The page's stylesheet takes over from its own.
export function picture(source, leastScale) {
  const svg = new DOMParser().parseFromString(source.replace(/<style>.*<\/style>/, ""), "image/svg+xml").documentElement;
  const adopted = document.importNode(svg, true);
  adopted.style.minWidth = `${svg.getAttribute("width") * leastScale}px`;
  return adopted;
}
