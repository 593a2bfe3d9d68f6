import assert from 'node:assert/strict';
import { create } from 'node:domain';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { leaveTaskDomain } from '../webpack/task-domain.ts';

test("a task's work leaves gulp's domains, and a later task has its own", async () => {
  const inTask = (work) => create().run(() => create().run(work));
  const domainAfter = async (first) => {
    await first();
    await sleep(1);
    return process.domain ?? undefined;
  };
  assert.equal(await inTask(() => domainAfter(leaveTaskDomain)), undefined);
  assert.notEqual(await inTask(() => domainAfter(() => {})), undefined);
});
