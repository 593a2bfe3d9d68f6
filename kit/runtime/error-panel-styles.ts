export const panelStyles = `
:host { all: initial; }
@media print { :host { display: none; } }
* { box-sizing: border-box; }

section {
  position: fixed;
  right: 12px;
  bottom: 12px;
  /* Just below Vite's own overlay, whose errors come first. */
  z-index: 99998;
  display: flex;
  flex-direction: column;
  max-width: calc(100vw - 24px);
  max-height: 60vh;
  overflow: hidden;
  border: 1px solid #44444f;
  border-radius: 10px;
  background: #1c1c22;
  box-shadow: 0 6px 28px rgb(0 0 0 / 35%);
  color: #ececf1;
  color-scheme: dark;
  direction: ltr;
  font: 14px/1.5 system-ui, sans-serif;
}
.kit-fails { --accent: #ff8a8a; }
.kit-warns { --accent: #ffcf66; }

.kit-bar { display: flex; flex: none; }
button {
  padding: 7px 14px;
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
  cursor: pointer;
}
button:hover { background: #2c2c35; }
:focus-visible { border-radius: 9px; outline: 2px solid #8fc1ff; outline-offset: -2px; }
.kit-toggle { flex: 1; color: var(--accent); font-weight: 600; text-align: left; }
.kit-toggle::before {
  content: '';
  display: inline-block;
  margin: 0 10px 2px 0;
  padding: 2.5px;
  border: solid;
  border-width: 0 2px 2px 0;
  rotate: -45deg;
}
.kit-toggle[aria-expanded='true']::before { rotate: 45deg; }
.kit-dismiss { font-size: 20px; line-height: 1; }

#kit-list { width: 860px; max-width: 100%; overflow: auto; }
.kit-error, .kit-note { padding: 10px 14px; border-top: 1px solid #35353f; }
.kit-place, .kit-excerpt { font: 13px/1.5 ui-monospace, Menlo, Consolas, monospace; }
.kit-place { color: #8fc1ff; overflow-wrap: anywhere; }
.kit-cause { overflow-wrap: anywhere; }
.kit-excerpt {
  margin-top: 6px;
  padding: 8px 10px;
  border-left: 3px solid var(--accent);
  border-radius: 4px;
  background: #111115;
  white-space: pre;
  width: max-content;
  min-width: 100%;
}
.kit-excerpt:empty { display: none; }
.kit-note { color: #b4b4c0; font-size: 13px; }
`;
