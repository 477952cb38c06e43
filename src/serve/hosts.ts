import { isIPv4, isIPv6 } from "node:net";

export function isLoopback(address: string): boolean {
  const plain = address.replace(/^::ffff:/i, "");
  return plain === "::1" || (isIPv4(plain) && plain.startsWith("127."));
}

/**
 * Whether a `Host` header names this machine. A foreign site that has its own name resolve to
 * loopback could otherwise read the preview through the user's browser.
 */
export function isOwnHost(header: string | undefined, chosen: string): boolean {
  const [, bracketed, plain] =
    /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::\d+)?$/i.exec(header ?? "") ?? [];
  const name = (bracketed ?? plain ?? "").toLowerCase();
  return (
    isLoopback(name) || /^([\w-]+\.)*localhost\.?$/.test(name) || name === chosen.toLowerCase()
  );
}

/** The URL at which this machine reaches a server on `host`. */
export function urlOf(host: string, port: number): string {
  const name = host === "0.0.0.0" || host === "::" ? "localhost" : host;
  return `http://${isIPv6(name) ? `[${name}]` : name}:${port}/`;
}
