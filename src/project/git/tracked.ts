import { dirname, join } from "node:path";
import type { FileSystem } from "../file-system.js";
import { positionsIn } from "./bitmap.js";
import { entriesIn } from "./config.js";
import type { GitFolder } from "./folder.js";

// The layout is that of gitformat-index(5). Reading it starts no git, which a config could misuse.
const HEADER_BYTES = 12;
const STAT_BYTES = 40;
const EXTENDED_FLAG = 0x4000;

interface Index {
  readonly paths: string[];
  /** In a split index: the hash that names the shared part, then a bitmap of what is gone from that. */
  readonly link: Buffer | undefined;
}

/** A number in as many bytes as it needs, and the place after it. */
function varyingAt(bytes: Buffer, start: number): [number, number] {
  let value = -1;
  for (let at = start; ; at++) {
    const byte = bytes.readUInt8(at);
    value = (value + 1) * 128 + (byte & 127);
    if (byte < 128) {
      return [value, at + 1];
    }
  }
}

/** Throws if the file ends early. */
function parseIndex(bytes: Buffer, hashBytes: number): Index {
  const version = bytes.readUInt32BE(4);
  const paths: string[] = [];
  let name = "";
  let at = HEADER_BYTES;

  for (let left = bytes.readUInt32BE(8); left > 0; left--) {
    const flags = at + STAT_BYTES + hashBytes;
    const afterFlags = flags + (bytes.readUInt16BE(flags) & EXTENDED_FLAG ? 4 : 2);
    const [dropped, start] =
      version === 4 ? varyingAt(bytes, afterFlags) : [name.length, afterFlags];
    const end = bytes.indexOf(0, start);
    if (end < 0) {
      throw new RangeError("a name has no end");
    }

    name = name.slice(0, name.length - dropped) + bytes.toString("latin1", start, end);
    paths.push(Buffer.from(name, "latin1").toString());
    at = version === 4 ? end + 1 : at + ((end - at + 8) & ~7);
  }

  for (; at + 8 <= bytes.length - hashBytes; at += 8 + bytes.readUInt32BE(at + 4)) {
    if (bytes.toString("latin1", at, at + 4) === "link") {
      return { paths, link: bytes.subarray(at + 8, at + 8 + bytes.readUInt32BE(at + 4)) };
    }
  }

  return { paths, link: undefined };
}

function namesIn(files: FileSystem, git: GitFolder): string[] {
  const isSha256 = entriesIn(git.sharedText("config") ?? "").some(
    ({ key, value }) => key === "objectformat" && value === "sha256",
  );
  const hashBytes = isSha256 ? 32 : 20;
  const read = (name: string): Index => {
    const path = join(git.own, name);
    return files.status(path)?.kind === "file"
      ? parseIndex(Buffer.from(files.read(path)), hashBytes)
      : { paths: [], link: undefined };
  };

  try {
    const { paths, link } = read("index");
    if (link === undefined) {
      return paths;
    }

    const shared = read(`sharedindex.${link.toString("hex", 0, hashBytes)}`).paths;
    const bitmap = link.subarray(hashBytes);
    const removed = bitmap.length === 0 ? undefined : positionsIn(bitmap, shared.length);
    return paths.concat(shared.filter((_, position) => !removed?.has(position)));
  } catch {
    // Git itself knows of no tracked file where its index is damaged.
    return [];
  }
}

/** The files and submodules that git tracks in the work tree at `top`, and the folders above them. */
export function trackedPaths(files: FileSystem, git: GitFolder, top: string): Set<string> {
  const tracked = new Set([top]);
  for (const name of namesIn(files, git)) {
    for (let path = join(top, name); !tracked.has(path); path = dirname(path)) {
      tracked.add(path);
    }
  }

  return tracked;
}
