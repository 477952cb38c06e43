// Times search on a generated signature of 50,000 commented declarations.
import { gzipSync } from "node:zlib";
import { loadProse } from "../../src/prose/prose.js";
import { SearchEngine } from "../../src/search/engine.js";
import { searchData } from "../../src/site/search/data.js";
import { searchDataScript } from "../../src/site/search/files.js";
import { readFiles } from "../support/render.js";

const DECLARATIONS = 50_000;
const FAMILIES = 500;
const RUNS = 7;
const WORDS = `plus times step value typing subst weaken append length sorted normal confluent
  reduces preserves progress unique total sound complete inversion`.split(/\s+/);

/** A fifth of the statements conclude `step`, and all of them mention `s`. */
export function generatedSignature(): string {
  let seed = 1;
  const below = (count: number) => (seed = (seed * 48_271) % 2_147_483_647) % count;
  const word = () => WORDS[below(WORDS.length)];
  const term = (depth: number): string =>
    [
      () => "z",
      () => "NMKL"[below(4)],
      () => "NMKL"[below(4)],
      () => `(s ${term(depth - 1)})`,
      () => `(pair ${term(depth - 1)} ${term(depth - 1)})`,
    ][below(depth > 0 ? 5 : 3)]();
  const judgement = () => {
    const family = below(5) === 0 ? "step" : `family${below(FAMILIES)}`;
    return below(10) === 0 ? `value (s ${term(2)})` : `${family} ${term(3)} (s ${term(2)})`;
  };

  const lines = [
    "nat : type. z : nat. s : nat -> nat. pair : nat -> nat -> nat.",
    "value : nat -> type. step : nat -> nat -> type.",
    ...Array.from({ length: FAMILIES }, (_, index) => `family${index} : nat -> nat -> type.`),
  ];
  for (let index = 0; index < DECLARATIONS; index++) {
    lines.push(`% Lemma ${index}: ${Array.from({ length: 6 }, word).join(" ")}.`);
    const parts = Array.from({ length: 1 + below(4) }, judgement);
    lines.push(`${word()}_${word()}_${index} : ${parts.join(" -> ")}.`);
  }

  return lines.join("\n");
}

/** In milliseconds: the clock's time, or the processor's if that is less, as on a busy machine. */
function timed<Result>(work: () => Result): [Result, number] {
  const start = performance.now();
  const before = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(before);
  return [result, Math.min(performance.now() - start, (user + system) / 1000)];
}

function report(label: string, milliseconds: number, remark = ""): void {
  console.log(`${label.padEnd(56)}${milliseconds.toFixed(1).padStart(8)} ms  ${remark}`);
}

const project = await readFiles({ "generated.elf": generatedSignature() });
const prose = await loadProse(project);
const [data, gathering] = timed(() => searchData(project, prose));
const [script, writing] = timed(() => searchDataScript(data));
const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(1)} MB`;
report(
  `data for ${data.entries.length} declarations`,
  gathering + writing,
  `${megabytes(script.length)}, ${megabytes(gzipSync(script).length)} compressed`,
);

const [engine, opening] = timed(() => new SearchEngine(data));
report("ready for names", opening);
const [, preparing] = timed(() => {
  while (engine.prepare()) {
    // Each call does one step.
  }
});
report("ready for all, in the background", preparing);

/** The slowest of the queries, each at the median of its runs. */
function measure(label: string, queries: string[], target: number): void {
  const times = queries.map((query) => {
    const runs = Array.from({ length: RUNS }, () =>
      timed(() => engine.search(query, { limit: 30 })),
    );
    return runs.map(([, time]) => time).sort((first, second) => first - second)[RUNS >> 1];
  });

  const slowest = Math.max(...times);
  const { count } = engine.search(queries.at(-1) ?? "", { limit: 30 });
  report(label, slowest, `${slowest < target ? "under" : "OVER"} ${target}; ${count} found`);
}

for (const text of [
  "preserves_typing_4",
  "presrves_typng_123",
  "lemma confluent 49999",
  "preserving steps",
  "transitive family7",
  "uniqueness of typing",
  "Lemma 4321",
  "step M N -> value (s N)",
]) {
  const keystrokes = Array.from(text, (_, index) => text.slice(0, index + 1));
  measure(`slowest keystroke of "${text}"`, keystrokes, 50);
}

for (const query of [
  "family7 _ (s _)",
  "s _",
  "pair ?m (s ?m)",
  "concl: _",
  "concl: step ?m (s ?m)",
  "hyp: value _ && concl: step _ _",
  "hyp: step ?a ?b && concl: step ?b _",
  "hyp: ?p && concl: ?p",
  "type: step _ _ -> value _ -> _",
  "fits: step (pair z ?n) (s ?n)",
  "fits: ?goal",
  "step M N",
  "step M N -> step N K -> step M K",
  "value M -> step M N",
  "_ -> s N",
  `like: ${data.entries.at(-1)?.[0]}`,
]) {
  measure(query, [query], 100);
}
