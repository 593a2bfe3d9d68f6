import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, readdirSync } from 'node:fs';

/** One `npm run build`: its time in seconds, and the most memory that its processes held at once, in MB. */
export async function timeBuild(folder: string): Promise<{ seconds: number; megabytes: number }> {
  const start = performance.now();
  const build = spawn('npm', ['run', 'build'], { cwd: folder });
  let output = '';
  for (const stream of [build.stdout, build.stderr])
    stream.on('data', (chunk) => (output += chunk));
  let peak = 0;
  const sampler = setInterval(
    () => (peak = Math.max(peak, residentKilobytes(String(build.pid)))),
    40,
  );
  const [status] = await once(build, 'close');
  clearInterval(sampler);
  if (status !== 0) throw new Error(`The build in ${folder} failed:\n${output}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: peak / 1024 };
}

function residentKilobytes(pid: string): number {
  try {
    const own = Number(
      /VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0,
    );
    return readdirSync(`/proc/${pid}/task`)
      .flatMap((task) => readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').split(' '))
      .filter(Boolean)
      .reduce((sum, child) => sum + residentKilobytes(child), own);
  } catch {
    // It ended while it was being read.
    return 0;
  }
}
