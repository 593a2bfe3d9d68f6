/** Says what is wrong with a project name, if anything. */
export function checkProjectName(name: string): string | undefined {
  if (!/^[\w.-]+$/.test(name) || !/[a-z\d]/i.test(name)) {
    return 'Use letters or digits, with dots, dashes and underscores if you like, as in my-app.';
  }
  return name.length > 200 ? 'Use at most 200 characters.' : undefined;
}

export function packageName(projectName: string): string {
  const name = projectName.toLowerCase().replace(/^[._-]+/, '');
  // The only two names of this shape that npm refuses.
  return ['node_modules', 'favicon.ico'].includes(name) ? `${name}-app` : name;
}

export function titleOf(projectName: string): string {
  return projectName
    .split(/[._-]+/)
    .filter(Boolean)
    .map((word) => word[0]!.toUpperCase() + word.slice(1))
    .join(' ');
}
