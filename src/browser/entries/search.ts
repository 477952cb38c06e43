import { SearchDialog } from "../search/dialog.js";

window.sigdocSearch = (root, data) => {
  const dialog = new SearchDialog(root, data);
  return (request) => dialog.open(request);
};
