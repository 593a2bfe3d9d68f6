import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';

// In a process of its own, since a domain changes how every error is handled.
const script = `
import { create } from 'node:domain';
import { pauseDomainHook } from ${JSON.stringify(import.meta.resolve('../webpack/domain.ts'))};
const carries = (prepare) => new Promise((resolve) => {
  const domain = create();
  domain.run(() => {
    prepare();
    setTimeout(() => resolve(process.domain === domain));
  });
});
console.log(await carries(() => {}), await carries(pauseDomainHook), await carries(() => {}));`;

test("a task's domain stops following callbacks, and the next task's follows them again", () => {
  const flags = ['--import', import.meta.resolve('tsx'), '--input-type=module'];
  const output = execFileSync(process.execPath, flags, { input: script, encoding: 'utf8' });
  assert.equal(output.trim(), 'true false true');
});
