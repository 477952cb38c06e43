import type { GapSource } from "../analysis/chains.js";
import { isGapItself, lead } from "../analysis/gap-wording.js";
import { type Gaps, gapsOf } from "../analysis/gaps.js";
import { UNKNOWN } from "../model/gap.js";
import type { Project } from "../model/project.js";
import { type Diagnostic, quote } from "../syntax/diagnostic.js";

function reportsOf(source: GapSource, gaps: Gaps): Diagnostic[] {
  const { holder, kind } = source;
  const name = lead(holder) + quote(holder.name);
  const error = (subject: string, note: string | undefined): Omit<Diagnostic, "place"> => ({
    severity: "error",
    code: `forbidden-${kind.name}`,
    message: `${subject} ${kind.label}, and ${quote(kind.name)} is forbidden${note ? `: ${note}` : ""}`,
  });

  const [user] = holder.reading.isLibrary
    ? gaps.restingOn([source], ({ reading }) => !reading.isLibrary, 1)
    : [];
  if (user === undefined) {
    return source.gaps.map((gap) => {
      const verb = kind === UNKNOWN ? "is or uses" : isGapItself(holder, gap) ? "is" : "rests on";
      return { ...error(`${name} ${verb}`, gap.note), place: gap.place };
    });
  }

  const [gap] = source.gaps;
  const { place, note } = gap;
  const related =
    holder.externalUrl === undefined
      ? [{ message: `${name} ${isGapItself(holder, gap) ? "is declared" : "has it"} here`, place }]
      : [];
  const subject = `${quote(user.name)} rests, through ${name}, on`;
  return [{ ...error(subject, note), place: user.place, related }];
}

/** Each gap is reported once: where it stands or, if a library has it, where the project reaches it. */
export function forbiddenGaps(project: Project, kindNames: readonly string[]): Diagnostic[] {
  return [...new Set(kindNames)].flatMap((name) => {
    const gaps = gapsOf(project);
    return gaps.concerning(name).flatMap((source) => reportsOf(source, gaps));
  });
}
