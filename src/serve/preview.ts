import type { Configuration } from "../config/configuration.js";
import { type Build, Builder } from "./builder.js";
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
  const server = new PreviewServer(options.address, {
    ...options,
    current: () => builder.current(),
  });
  const url = await server.listen();
  options.onBuild(await builder.current());

  const watcher = new Watcher({
    onError: options.onWatchError,
    onHint: () => void builder.current().then(follow),
  });

  // Even where the site stays the same, a folder may have been replaced or a missing one made.
  const follow = (): Promise<void> => watcher.follow(builder.inputs);

  builder.onBuild((build) => {
    server.announce(build);
    options.onBuild(build);
    setImmediate(() => void follow());
  });
  await follow();

  return {
    url,
    async close() {
      await Promise.all([watcher.close(), server.close()]);
    },
  };
}
