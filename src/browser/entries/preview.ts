import { followBuilds } from "../preview/follow-builds.js";
import { restorePlace } from "../preview/place.js";

restorePlace();
followBuilds(document.currentScript?.dataset["version"]);
