import { type IncomingMessage, type Server, type ServerResponse, createServer } from "node:http";
import { causeOf } from "../project/file-system.js";
import { FatalError, quote } from "../syntax/diagnostic.js";
import type { Build } from "./builder.js";
import { isLoopback, isOwnHost, urlOf } from "./hosts.js";
import { PREVIEW_EVENTS, type PreviewState } from "./protocol.js";
import { type Answer, fileAnswer, noticeAnswer, pathOf, plainAnswer } from "./responses.js";

export interface Address {
  readonly host: string;
  /** 0 for any that is free. */
  readonly port: number;
}

export interface ServerSource {
  readonly current: () => Promise<Build>;
  readonly stateOf: (build: Build) => PreviewState;
  readonly onAnswer: () => void;
  /** Told when a file could not be made. Returns what to say to the reader. */
  readonly onError: (error: unknown) => string;
}

/** The last keeps other sites from loading the search data as a script of theirs. */
const HEADERS = {
  "cache-control": "no-store",
  "x-content-type-options": "nosniff",
  "cross-origin-resource-policy": "same-origin",
};

function refusalToListen(error: unknown, { host, port }: Address): FatalError {
  const code = error instanceof Error && "code" in error ? error.code : undefined;
  if (code === "EADDRINUSE") {
    const advice = "choose another with --port, or give --port 0 for any free one";
    return new FatalError(`port ${port} is already in use on ${host}: ${advice}`);
  }

  const isForeign = code === "EADDRNOTAVAIL" || code === "ENOTFOUND" || code === "EAI_AGAIN";
  const cause = isForeign ? "it is no address of this machine" : causeOf(error);
  return new FatalError(`cannot listen on ${quote(host)}, port ${port}: ${cause}`);
}

/** Serves a site from memory, and tells its open pages of each build. */
export class PreviewServer {
  private readonly server: Server = createServer((request, response) => {
    this.respond(request, response).catch(() => response.destroy());
  });
  private readonly pages = new Set<ServerResponse>();
  private checksHost = true;

  constructor(
    private readonly address: Address,
    private readonly source: ServerSource,
  ) {}

  /** Resolves to the site's URL. */
  async listen(): Promise<string> {
    const { server, address } = this;
    try {
      await new Promise<void>((listening, fail) => {
        server.on("error", fail).listen(address.port, address.host, listening);
      });
    } catch (error) {
      throw refusalToListen(error, address);
    }

    // On any other address, the names by which others know this machine cannot be told.
    const bound = server.address();
    const { address: ip = "127.0.0.1", port = address.port } =
      typeof bound === "string" ? {} : { ...bound };
    this.checksHost = isLoopback(ip);
    return urlOf(address.host, port);
  }

  announce(build: Build): void {
    for (const page of this.pages) {
      this.tell(page, build);
    }
  }

  close(): Promise<void> {
    return new Promise((closed) => {
      this.server.close(() => closed());
      this.server.closeAllConnections();
    });
  }

  private async respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const path = pathOf(request.url ?? "/");

    if (this.checksHost && !isOwnHost(request.headers.host, this.address.host)) {
      send(response, plainAnswer(403, "This preview answers only to localhost and its addresses."));
    } else if (request.method !== "GET" && request.method !== "HEAD") {
      send(response, plainAnswer(405, "This preview can only be read.", { allow: "GET, HEAD" }));
    } else if (path === undefined) {
      send(response, plainAnswer(400, "The path is not valid."));
    } else if (path === PREVIEW_EVENTS && request.method === "GET") {
      await this.subscribe(response);
    } else {
      send(response, this.answerFor(path, await this.source.current()));
      this.source.onAnswer();
    }
  }

  private answerFor(path: string, build: Build): Answer {
    try {
      return fileAnswer(path, build);
    } catch (error) {
      return noticeAnswer(500, "This page could not be made", this.source.onError(error), build);
    }
  }

  private async subscribe(response: ServerResponse): Promise<void> {
    response.writeHead(200, { ...HEADERS, "content-type": "text/event-stream" });
    response.on("close", () => this.pages.delete(response));
    this.pages.add(response);

    // A page finds a restarted server this soon.
    response.write("retry: 500\n\n");
    this.tell(response, await this.source.current());
  }

  private tell(page: ServerResponse, build: Build): void {
    page.write(`data: ${JSON.stringify(this.source.stateOf(build))}\n\n`);
  }
}

function send(response: ServerResponse, { status, type, body, headers }: Answer): void {
  const length = body.reduce((sum, { length }) => sum + length, 0);
  const own = { "content-type": type, "content-length": length };
  response.writeHead(status, { ...HEADERS, ...own, ...headers });
  body.forEach((part) => response.write(part));
  response.end();
}
