import type { Configuration } from "../config/configuration.js";
import { type Build, Builder } from "./builder.js";
import { garbageCollector, IdleWork } from "./idle.js";
import { type Address, PreviewServer, type ServerSource } from "./server.js";
import { Watcher } from "./watcher.js";

export interface PreviewOptions extends Pick<ServerSource, "stateOf" | "onError"> {
  readonly address: Address;
  /** Called for each build, so that a change to the config file takes effect. */
  readonly configure: () => Promise<Configuration>;
  readonly onBuild: (build: Build) => void;
  readonly onWatchError: (error: unknown) => void;
}

export interface Preview {
  readonly url: string;
  close(): Promise<void>;
}

/** Builds, serves and watches. Throws if the first build fails or the address cannot be had. */
export async function startPreview(options: PreviewOptions): Promise<Preview> {
  const builder = await Builder.start(options.configure);
  const collectGarbage = garbageCollector();

  // Even where the site stays the same, a folder may have been replaced or a missing one made.
  const tidying: IdleWork = new IdleWork(() => {
    void watcher.follow(builder.inputs);
    collectGarbage();
  });
  const watcher: Watcher = new Watcher({
    onError: options.onWatchError,
    onHint: () => void builder.current().then(() => tidying.request()),
  });
  const server = new PreviewServer(options.address, {
    ...options,
    current: () => builder.current(),
    onAnswer: () => watcher.postpone(),
  });

  const url = await server.listen();
  options.onBuild(await builder.current());
  builder.onBuild((build) => {
    server.announce(build);
    options.onBuild(build);
    tidying.request();
  });
  await watcher.follow(builder.inputs);

  return {
    url,
    async close() {
      await Promise.all([watcher.close(), server.close()]);
    },
  };
}
