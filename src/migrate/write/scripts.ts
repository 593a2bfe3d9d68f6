import type { OldApp } from '../app/old-app.ts';

type Scripts = Record<string, string>;

const oldTool =
  /^(?:(?:cross-env|npx|node)\s+|\w+=\S+\s+|\S*\/)*(au|nps|gulp|webpack(-dev-server|-cli)?|karma|jest|protractor|webdriver-manager|typings|jspm)(\.js)?(\s|$)/;

const runsAtInstall = /^((pre|post)?(install|prepare)|prepublish)$/;

/** Only those that ours do exactly. */
const buildsForProduction =
  /^(au build --env[ =]prod|nps (webpack\.)?build|webpack(-cli)?( (-p|--env[ .=]production|--mode[ =]production))+)( --(progress|color))*$/;
const testsOnce = /^(au (test|jest|karma)|nps test|jest|karma start --single-run)$/;
const isPlain =
  /^(au|nps|webpack|webpack-dev-server|jest|karma)( (run|build|test|start|server?))?( --(env[ .=]?\w*|watch|color|analyze|extractCss|hot|hmr|mode[ =]\w+|progress))*$/;

/** The step as it is to be written now. Nothing, if it ran the old build in a way that ours has no word for. */
function translateStep(app: OldApp, step: string, name: string, ours: Scripts): string | undefined {
  if (!step.split(/\s*[;|&]+\s*/).some((part) => oldTool.test(part))) return step;
  const task = /^au ([\w-]+)/.exec(step)?.[1];
  const isOwnTask = ['js', 'ts']
    .map((ending) => `aurelia_project/tasks/${task}.${ending}`)
    .some((path) => app.has(path) && !app.removed.has(path));
  if (isOwnTask || (ours.test === 'jest' && /^jest\b/.test(step) && !(name in ours))) return step;
  // In a hook of its own, a script would call itself for ever.
  const call = (script: string, command: string): string | undefined =>
    script in ours && ![`pre${script}`, `post${script}`].includes(name) ? command : undefined;
  if (buildsForProduction.test(step)) return call('build', 'npm run build');
  return testsOnce.test(step) ? call('test', 'npm test') : undefined;
}

/** Ours, and those of the app's that did more than call the old build. */
export function moveScripts(app: OldApp, theirs: Scripts, generated: Scripts): Scripts {
  // Under another name, a hook of the app's would no longer run. Its `check` may do more than ours.
  const ours = Object.fromEntries(
    Object.entries(generated).filter(([name]) => !(/^(pre|check$)/.test(name) && name in theirs)),
  );
  // Old findings must not fail the first run.
  const scripts: Scripts = { ...ours, lint: 'oxlint' };
  for (const [name, command] of Object.entries(theirs)) {
    const place = app.placeInJson('package.json', ['scripts', name]);
    const steps = String(command).split(/\s*&&\s*/);
    const moved = steps.map((step) => translateStep(app, step, name, ours));
    const isOldAlone = steps.every(
      (step, index) =>
        (oldTool.test(step) && moved[index] !== step && !/[;|&]/.test(step)) ||
        (name in ours && /^(rimraf|rm -rf|del) /.test(step)),
    );
    const [, hooked = ''] = /^(?:pre|post)(.+)/.exec(name) ?? [];
    if (isOldAlone && !hooked) {
      if (!(name in ours) || !isPlain.test(command))
        app.leave(
          place,
          `the script ${name} (${command}) ran the old build. ${name in ours ? 'Ours has its name now' : 'It is gone'}; after the install, node_modules/aurelia-kit/docs/working.md lists ours.`,
        );
      continue;
    }
    // With a step left out, the steps after it would run unguarded.
    const isWhole = !moved.includes(undefined);
    const text = isWhole && moved.join() !== steps.join() ? moved.join(' && ') : command;
    const wouldBlock = !isWhole && (hooked in ours || runsAtInstall.test(name));
    const newName = (name in ours && name !== 'lint') || wouldBlock ? `${name}:old` : name;
    scripts[newName] = text;
    if (!isWhole)
      app.leave(
        place,
        `the script ${name} is left as it was${newName === name ? '' : `, under the name ${newName}`}. Rewrite its step "${steps[moved.indexOf(undefined)]}", which is for the old build.`,
      );
    else if (newName !== name)
      app.leave(place, `your script ${name} is now ${newName}, since ours has that name.`);
    else if (text !== command) app.leave(place, `the script ${name} now runs: ${text}. Check it.`);
  }
  for (const { place, match } of app.search(
    app.matching(/^package-scripts\.js$/),
    /^ {4}['"]?(?!default|test|e2e|build|webpack|serve|lint)([\w:-]+)['"]?:/gm,
  ))
    app.leave(place, `the nps script ${match[1]} is gone. Add it to package.json if you need it.`);
  // The app's may have gone with the old build.
  scripts.check ??= generated.check!;
  return scripts;
}
