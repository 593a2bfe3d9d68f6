// Keeps a dev server's page showing the errors of the last check.
import { showErrors } from './error-panel.ts';
import type { PageErrors } from './inline/page-errors.ts';

const address = import.meta.url.replace(/^http/, 'ws').replace(/\.js$/, '');
let last = 'null';
let hide: (() => void) | undefined;

function update(message: string): void {
  // What was dismissed stays so until the errors change.
  if (message === last) return;
  last = message;
  hide?.();
  const errors: PageErrors | null = JSON.parse(message);
  hide = errors ? showErrors(errors) : undefined;
}

function connect(pause: number): void {
  const socket = new WebSocket(address);
  socket.onmessage = ({ data }) => {
    pause = 2000;
    update(data);
  };
  socket.onclose = () => {
    update('null');
    setTimeout(() => connect(Math.min(pause * 2, 30_000)), pause);
  };
}

connect(2000);
