import type { Options } from "./options.js";

/** The two halves of `URL=index.json`. */
export function splitLink(link: string): { url: string; file: string } {
  const equals = link.indexOf("=");
  return { url: link.slice(0, equals), file: link.slice(equals + 1) };
}

/** The same options, with each path made absolute by this function. */
export function withPaths(options: Options, absolute: (path: string) => string): Options {
  return {
    ...options,
    inputs: options.inputs?.map(absolute),
    out: options.out && absolute(options.out),
    root: options.root && absolute(options.root),
    lib: options.lib?.map(absolute),
    css: options.css?.map(absolute),
    templates: options.templates && absolute(options.templates),
    baseline: options.baseline && absolute(options.baseline),
    trace: options.trace && absolute(options.trace),
    // A URL in the file's place stays as it is, so that the message about it can say so.
    link: options.link
      ?.map(splitLink)
      .map(({ url, file }) => `${url}=${/^https?:\/\//i.test(file) ? file : absolute(file)}`),
  };
}
