import { showLemmaGraph } from "../lemmas/dialog.js";

window.sigdocLemmaGraph = showLemmaGraph;
