import { PREVIEW_EVENTS, type PreviewState } from "../../serve/protocol.js";
import { showErrors } from "./overlay.js";
import { rememberPlace } from "./place.js";

/** Reloads the page when the server has a site of another version, and shows that site's errors. */
export function followBuilds(version: string | undefined): void {
  let events: EventSource | undefined;

  const disconnect = (): void => {
    events?.close();
    events = undefined;
  };

  const receive = ({ data }: MessageEvent<string>): void => {
    const state: PreviewState = JSON.parse(data);
    if (state.version === version) {
      showErrors(state);
    } else {
      disconnect();
      rememberPlace();
      location.reload();
    }
  };

  // A browser keeps six connections to a host, so hidden tabs give theirs up and catch up later.
  const update = (): void => {
    if (document.hidden) {
      disconnect();
    } else if (events === undefined) {
      events = new EventSource(`/${PREVIEW_EVENTS}`);
      events.addEventListener("message", receive);
    }
  };

  document.addEventListener("visibilitychange", update);
  addEventListener("pageshow", update);
  addEventListener("pagehide", disconnect);
}
