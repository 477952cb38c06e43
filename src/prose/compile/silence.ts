const CHANNELS = ["log", "warn", "error"] as const;

/**
 * Runs synchronous work with the console shut. KaTeX has no option against printing, and what it
 * prints is the author's text, which a CI runner would take for a command.
 */
export function silently<Result>(work: () => Result): Result {
  const { console } = globalThis;
  const open = CHANNELS.map((name) => [name, console[name]] as const);

  try {
    for (const name of CHANNELS) {
      console[name] = () => undefined;
    }

    return work();
  } finally {
    for (const [name, print] of open) {
      console[name] = print;
    }
  }
}
