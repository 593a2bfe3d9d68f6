// Applies a saved stylesheet, view or element to the running page. Only a dev server loads this.
import { updateStyle } from './hot-styles.ts';
import { attempt, updateScript, updateView } from './hot-updates.ts';

aureliaHot.updates = {
  text: (id, text) =>
    attempt(() => (id.endsWith('.html') ? updateView(id, text) : updateStyle(text))),
  script: (id, exports) => attempt(() => updateScript(id, exports)),
};
