import type { OldApp } from '../read/old-app.ts';

type Scripts = Record<string, string>;

const oldTool =
  /^(?:(?:cross-env|npx|node)\s+|\w+=\S+\s+|\S*\/)*(au|nps|gulp|webpack(-dev-server|-cli)?|karma|jest|protractor|webdriver-manager|typings)(\.js)?(\s|$)/;
const isBuild = /\b(au build|nps (webpack\.)?build|gulp build|webpack(-cli)?(?![-\w]| serve))/;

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
    const isOwnTask = (step: string): boolean =>
      app
        .matching(new RegExp(`^aurelia_project/tasks/${/^au ([\w-]+)/.exec(step)?.[1]}\\.[jt]s$`))
        .some((path) => !app.removed.has(path));
    const stays = (step: string): boolean =>
      !oldTool.test(step) ||
      isOwnTask(step) ||
      (ours.test === 'jest' && /^jest\b/.test(step) && !(name in ours));
    const rest = steps.filter(
      (step) => stays(step) && !(name in ours && /^(rimraf|rm -rf|del) /.test(step)),
    );
    if (rest.length === 0) {
      const isPlain =
        /^(au|nps|webpack|webpack-dev-server|jest|karma)( (run|build|test|start|server?))?( --(env[ .=]?\w*|watch|color|analyze|hot|hmr|mode[ =]\w+|progress))*$/.test(
          command,
        );
      if (!(name in ours) || !isPlain)
        app.leave(
          place,
          `the script ${name} (${command}) ran the old build. ${name in ours ? 'Ours has its name now' : 'It is gone'}; after the install, node_modules/aurelia-kit/docs/working.md lists ours.`,
        );
      continue;
    }
    const moved = steps
      .flatMap((step) => (stays(step) ? [step] : isBuild.test(step) ? ['npm run build'] : []))
      .join(' && ');
    const newName = name in ours && name !== 'lint' ? `${name}:old` : name;
    scripts[newName] = moved;
    if (newName !== name)
      app.leave(place, `your script ${name} is now ${newName}, since ours has that name.`);
    else if (moved !== command)
      app.leave(place, `the script ${name} now runs: ${moved}. Check it.`);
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
