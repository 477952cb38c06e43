import { counted } from "../check/tally.js";
import { pathFrom } from "../project/paths.js";
import { CHANGE_KINDS, type Change, type ChangeKind, type Version } from "./compare.js";

export interface Comparison {
  /** As the user named it. */
  readonly revision: string;
  readonly commit: string;
  readonly changes: readonly Change[];
  /** Paths are shown from here. */
  readonly cwd: string;
}

const HEADINGS: Record<ChangeKind, string> = {
  statement: "Changed in statement",
  removed: "Removed",
  added: "Added",
  body: "Changed only in body",
  moved: "Moved",
};

/** Characters of a line of code. A generated statement can take megabytes; the JSON has it all. */
const LONGEST_LINE = 2000;

/** GitHub drops a step's summary of over 1 MiB. This leaves room for what else a step writes. */
const MOST_MARKDOWN_BYTES = 900_000;

/** Marks code off from the words around it. */
type Quoting = (code: string) => string;

function placeOf({ declaration }: Version, cwd: string): string {
  return `${pathFrom(cwd, declaration.reading.source.path)}:${declaration.line}`;
}

function headlineOf({ kind, subject, before }: Change, cwd: string, code: Quoting): string {
  const { qualifiedName, kind: sort } = subject.declaration;
  const what = `${sort.label} ${code(qualifiedName)}`;
  const where = code(placeOf(subject, cwd));
  if (kind !== "moved" || before === undefined) {
    return `${what} (${where})`;
  }

  const oldName = before.declaration.qualifiedName;
  const was = oldName === qualifiedName ? "" : `, where it was ${code(oldName)}`;
  return `${what} (${where}), from ${code(placeOf(before, cwd))}${was}`;
}

function shortened(line: string): string {
  return line.length <= LONGEST_LINE ? line : `${line.slice(0, LONGEST_LINE)}…`;
}

/** The lines of the statement that went and came, as in a patch. */
function patchOf({ kind, before, after }: Change): string[] {
  if (kind === "body" || kind === "moved") {
    return [];
  }

  const olds = new Set(before?.lines);
  const news = new Set(after?.lines);
  return [
    ...[...olds].map((line) => `${news.has(line) ? " " : "-"} ${shortened(line)}`),
    ...[...news].filter((line) => !olds.has(line)).map((line) => `+ ${shortened(line)}`),
  ];
}

/** Explains a change that its patch does not show. */
function remarkOn(change: Change, code: Quoting): string {
  const { kind, gained = [], redefined, subject } = change;
  const isUnseen = kind === "statement" && patchOf(change).every((line) => line[0] === " ");
  const cause =
    redefined === undefined
      ? "a name or an operator in it means something else"
      : `the definition of ${code(redefined.qualifiedName)} has changed`;

  // An axiom or a conjecture is its own gap, which its kind says already.
  const labels = gained
    .map(({ label }) => label)
    .filter((label) => kind !== "added" || !label.endsWith(` ${subject.declaration.kind.label}`));
  const remarks = [
    ...(isUnseen ? [`it reads the same, but ${cause}`] : []),
    ...(labels.length === 0
      ? []
      : [`it ${kind === "added" ? "" : "now "}rests on ${labels.join(" and ")}`]),
  ];
  return remarks.length === 0 ? "" : `: ${remarks.join("; ")}`;
}

function sectionsOf({ changes }: Comparison): { heading: string; members: Change[] }[] {
  return CHANGE_KINDS.map((kind) => ({
    heading: HEADINGS[kind],
    members: changes.filter((change) => change.kind === kind),
  })).filter(({ members }) => members.length > 0);
}

function summaryOf(comparison: Comparison, code: Quoting): string {
  const { changes, revision } = comparison;
  const counts = sectionsOf(comparison).map(
    ({ heading, members }) => `${members.length} ${heading.toLowerCase()}`,
  );

  const gaining = changes.filter(({ kind, gained = [] }) => kind !== "added" && gained.length > 0);
  const gaps =
    gaining.length === 0 ? "" : ` ${counted(gaining.length, "declaration")} gained a gap.`;

  return changes.length === 0
    ? `No change to the signature since ${code(revision)}.`
    : `${counted(changes.length, "change")} since ${code(revision)}: ${counts.join(", ")}.${gaps}`;
}

export function textReport(comparison: Comparison): string[] {
  const bare: Quoting = (code) => code;
  const sections = sectionsOf(comparison).flatMap(({ heading, members }) => [
    heading,
    ...members.flatMap((change) => [
      `  ${headlineOf(change, comparison.cwd, bare)}${remarkOn(change, bare)}`,
      ...patchOf(change).map((line) => `    ${line}`),
    ]),
    "",
  ]);

  return [...sections, summaryOf(comparison, bare)];
}

/** CommonMark: code is closed only by as many backticks as opened it, so take more than it holds. */
function fenceFor(code: string, least: number): string {
  const runs = code.match(/`+/g) ?? [];
  return "`".repeat(runs.reduce((most, run) => Math.max(most, run.length + 1), least));
}

function inlineCode(code: string): string {
  const fence = fenceFor(code, 1);
  return code.includes("`") ? `${fence} ${code} ${fence}` : `${fence}${code}${fence}`;
}

/**
 * All of the users' text is in code, where no link, mention or HTML takes effect. `printed` gives a
 * line as it will be written. Each section has an equal share of the room that is left.
 */
export function markdownReport(
  comparison: Comparison,
  printed: (line: string) => string = (line) => line,
): string[] {
  const itemOf = (change: Change): string[] => {
    const patch = patchOf(change);
    const fence = fenceFor(patch.join(" "), 3);
    const block = patch.length === 0 ? [] : [`${fence}diff`, ...patch, fence];
    return [
      `- ${headlineOf(change, comparison.cwd, inlineCode)}${remarkOn(change, inlineCode)}`,
      ...block.map((line) => `  ${line}`),
    ];
  };

  let room = MOST_MARKDOWN_BYTES;
  const sections = sectionsOf(comparison).flatMap(({ heading, members }, index, all) => {
    const reserved = room - room / (all.length - index);
    const items: string[][] = [];

    for (const change of members) {
      const item = itemOf(change);
      const size = Buffer.byteLength(item.map(printed).join("\n")) + 1;
      if (room - size >= reserved) {
        items.push(item);
        room -= size;
      }
    }

    const left = members.length - items.length;
    const remark = `${left} more do not fit here. \`sigdoc diff\` lists all as text or JSON.`;
    return ["", `### ${heading}`, "", ...items.flat(), ...(left === 0 ? [] : ["", remark])];
  });

  return ["## Changes to the signature", "", summaryOf(comparison, inlineCode), ...sections];
}

export function jsonReport({ revision, commit, changes, cwd }: Comparison): object {
  const recordOf = ({ declaration, lines }: Version): object => ({
    qualifiedName: declaration.qualifiedName,
    file: pathFrom(cwd, declaration.reading.source.path),
    line: declaration.line,
    statement: lines.join("\n"),
  });

  return {
    revision,
    commit,
    changes: changes.map(({ kind, subject, before, after, gained = [] }) => ({
      change: kind,
      name: subject.declaration.name,
      kind: subject.declaration.kind.className,
      before: before === undefined ? null : recordOf(before),
      after: after === undefined ? null : recordOf(after),
      gainedGaps: gained.length === 0 ? undefined : gained.map(({ name }) => name),
    })),
  };
}
