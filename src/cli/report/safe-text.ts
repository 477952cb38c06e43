/** Controls, line separators, half characters, and the marks that reverse the order of text. */
const CONTROL = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** GitHub, Azure and TeamCity obey these wherever they stand in a line of a log. */
const LOG_COMMAND = /(##(?:vso|teamcity)?)\[/gi;

function escapeUnit(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Text for the middle of a line, that neither a terminal nor a CI runner takes for a command. */
export function safeText(text: string): string {
  return text.replace(CONTROL, escapeUnit).replace(LOG_COMMAND, "$1\\[");
}

/** The same for text that starts a line, where GitHub obeys `::` too. */
export function safeLine(text: string): string {
  return safeText(text).replace(/^(\s*)::/, "$1\\::");
}

/** JSON that is as safe, and still parses to the very same value. */
export function safeJson(value: unknown): string {
  return JSON.stringify(value, undefined, 2)
    .replace(CONTROL, (character) => (character === "\n" ? character : escapeUnit(character)))
    .replace(LOG_COMMAND, `$1${escapeUnit("[")}`);
}
