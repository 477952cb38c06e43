import { type Chain, stepsOf } from "../../analysis/chains.js";
import { CAVEAT, lead, notesOf, placesText, STATUS_WORDS } from "../../analysis/gap-wording.js";
import { gapNames, gapsOf, type GapsOfKind, reasonsOf, statusOf } from "../../analysis/gaps.js";
import { counted } from "../../check/tally.js";
import { displayWidth } from "../../layout/width.js";
import type { Declaration } from "../../model/declaration.js";
import { type Status, STATUSES } from "../../model/gap.js";
import type { Project } from "../../model/project.js";
import { recordedSignature } from "../../output/index-json.js";
import { pathFrom } from "../../project/paths.js";
import { capitalised } from "../../site/wording.js";
import type { Colour, Paint } from "../terminal.js";
import { safeLine, safeText } from "./safe-text.js";

const COLOUR_OF: Record<Status, Colour> = { gaps: "yellow", unknown: "red", "none-found": "dim" };

/** A longer cell pushes only its own row's next column aside. */
const WIDEST_COLUMN = 44;

const PROOF_FAMILY_HINT = `If proofs are plain definitions here, name their type family, as in \`--proof-family Prf\`
or \`"proofFamily": ["Prf"]\` in sigdoc.config.json.\n`;

/** Only the languages that have assumptions tell a theorem by its family. */
function mayLackProofFamily({ declarations, settings }: Project): boolean {
  return (
    settings.proofFamilies.length === 0 &&
    declarations.some(({ assumption }) => assumption !== undefined)
  );
}

function whereIs({ reading, line }: Declaration, { settings }: Project): string {
  return `${pathFrom(settings.cwd, reading.source.path)}:${line}`;
}

/** A row for each theorem, and the counts. */
export function statusTable(
  theorems: readonly Declaration[],
  project: Project,
  paint: Paint,
): string {
  const rows = theorems.map((theorem) => {
    const kinds = gapsOf(project).under(theorem);
    const status = statusOf(kinds);
    const why = status === "unknown" ? (reasonsOf(kinds)[0] ?? "") : gapNames(kinds).join(", ");
    return { status, cells: [status, theorem.name, whereIs(theorem, project), why].map(safeText) };
  });

  const header = ["STATUS", "THEOREM", "PLACE", "RESTS ON"];
  const widths = header.map((title, column) =>
    rows.reduce(
      (most, { cells }) => Math.max(most, displayWidth(cells[column] ?? "")),
      title.length,
    ),
  );
  const line = (cells: readonly string[], colour: Colour): string => {
    const [first = "", ...rest] = cells.map(
      (cell, column) =>
        cell +
        " ".repeat(Math.max(0, Math.min(widths[column] ?? 0, WIDEST_COLUMN) - displayWidth(cell))),
    );
    return `${[paint(colour, first), ...rest].join("  ").trimEnd()}\n`;
  };

  if (rows.length === 0) {
    return `No theorem was found.\n${mayLackProofFamily(project) ? PROOF_FAMILY_HINT : ""}`;
  }

  const counts = STATUSES.map(
    (status) => `${status} ${rows.filter((row) => row.status === status).length}`,
  );
  const body = rows.map(({ status, cells }) => line(cells, COLOUR_OF[status])).join("");
  return `${line(header, "bold")}${body}\n${counted(rows.length, "theorem")}: ${counts.join(", ")}.\n${CAVEAT}\n`;
}

function chainLine(chain: Chain): string {
  const steps = stepsOf(chain, Infinity).map((step) => lead(step) + step.name);
  return `  ${steps.join(" → ")}  (${placesText(chain.source, undefined)})`;
}

function kindLines({ kind, chains, hasMore }: GapsOfKind): string[] {
  const more = hasMore ? [`  and more: these are the nearest ${chains.length}`] : [];
  const notes = chains.map(({ source }) =>
    notesOf([source]).map((note) => `    ${capitalised(note)}.`),
  );

  // A note that holds for several chains in a row stands after the last of them.
  const lines = chains.flatMap((chain, at) => [
    chainLine(chain),
    ...(notes[at]?.join() === notes[at + 1]?.join() ? [] : (notes[at] ?? [])),
  ]);
  return ["", `${capitalised(kind.label)} (${kind.name}):`, ...lines, ...more];
}

/** All that one theorem rests on. */
export function statusReport(theorem: Declaration, project: Project): string {
  const gaps = gapsOf(project);
  const kinds = gaps.under(theorem);
  const assumed = gaps.assumedBy(theorem, Infinity).symbols.map((symbol) => {
    const signature = recordedSignature(symbol);
    return `  ${symbol.qualifiedName}${signature === "" ? "" : ` : ${signature}`}`;
  });

  return [
    `${whereIs(theorem, project)}: ${theorem.qualifiedName}: ${STATUS_WORDS[statusOf(kinds)]}`,
    ...kinds.flatMap(kindLines),
    ...(assumed.length === 0 ? [] : ["", "It assumes:", ...assumed]),
    "",
    CAVEAT,
  ]
    .map((line) => `${safeLine(line)}\n`)
    .join("");
}
