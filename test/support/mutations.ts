import fc from "fast-check";

const NOISE = [
  ..."()[]{}<>.,;:|\\\"'`%#$@?_=-+*/&!^~\n\t",
  ...["%{", "}%", "%{{", "}}%", "%{!", "%.", "/*", "*/", "(*", "*)", "(;", ";)", "{|", "|}"],
  ...[
    "->",
    "=>",
    "|-",
    "--",
    "⊢",
    "λ",
    "𝔸",
    "\u0301",
    "\u2028",
    "\x1b",
    "\f",
    "<script>",
    "99999999999999999999",
  ],
];

export const mutation = fc.record({
  kind: fc.constantFrom("delete", "repeat", "move", "borrow", "noise", "truncate"),
  at: fc.noBias(fc.nat()),
  from: fc.noBias(fc.nat()),
  length: fc.constantFrom(1, 1, 1, 2, 3, 10),
});

export function mutate(text: string, mutations): string {
  const pieces = text.match(/\s+|[\p{L}\p{N}_]+|[^]/gu) ?? [];

  for (const { kind, at, from, length } of mutations) {
    const here = at % (pieces.length + 1);
    const there = from % (pieces.length + 1);
    const change = {
      delete: () => pieces.splice(here, length),
      repeat: () => pieces.splice(here, 0, ...pieces.slice(here, here + length)),
      move: () => pieces.splice(there, 0, ...pieces.splice(here, length)),
      borrow: () => pieces.splice(here, 1, ...pieces.slice(there, there + length)),
      noise: () => pieces.splice(here, 0, NOISE[from % NOISE.length]),
      truncate: () => pieces.splice(Math.max(here, there)),
    }[kind];
    change();
  }

  return pieces.join("");
}
