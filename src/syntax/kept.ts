import type { SourceFile } from "./source.js";

/**
 * The sources that a preview expects to read again unchanged. For these it pays a front end to
 * keep what it works out. A single build has none, and spends nothing on it.
 */
export const KEPT_SOURCES = new WeakSet<SourceFile>();
