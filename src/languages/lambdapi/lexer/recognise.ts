const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
const BUILTIN = /\bbuiltin\s*"[^"]*"\s*≔[^;]*;/g;
const COMMAND = /(?:^|\s)(?:require|symbol|inductive|definition)\s+\S/;

/** A rule or directive of an answer set program, a fact, or the goal of a linear program. */
const OTHER_PROGRAM =
  /:-|^#(?:show|const|include|program)\b|\)\.[ \t]*$|^\s*(?:m(?:in|ax)(?:imi[sz]e)?\b|subject to\b)/im;

/** Whether a text holds `builtin` commands alone, as the tables of `lambdapi export` do. */
export function isExportTable(text: string): boolean {
  if (!text.includes("builtin") || /\bsymbol\s+\S+.*[:≔]|^require/m.test(text)) {
    return false;
  }

  const code = text.replace(COMMENT, "").trim();
  return code !== "" && code.replace(BUILTIN, "").trim() === "";
}

/** Answer set programs and linear programs use `.lp` too. */
export function recognises(text: string): boolean {
  return !isExportTable(text) && (COMMAND.test(text) || !OTHER_PROGRAM.test(text));
}
