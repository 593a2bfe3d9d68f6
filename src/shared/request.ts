import type { PackageManager } from './programs.ts';

export interface Workspace {
  root: string;
  /** Nothing, where npm and Yarn would both do. */
  packageManager?: PackageManager;
}

/** All that decides the contents of a project's files. */
export interface Blueprint {
  name: string;
  features: string[];
  /** The chosen features' settings, by flag. */
  settings: Record<string, string>;
  packageManager: PackageManager;
  /** The one that lists the project's folder. */
  workspace?: Workspace;
  /** An app that was moved here has its own code in place of the samples. */
  isMigrated?: boolean;
  /** Whether mistakes in views fail a build unasked. They do where no view is older than the check. */
  failsOnViewErrors?: boolean;
}

/** A validated run of the skeleton. It travels from `before` onwards as makes' properties. */
export interface Request extends Blueprint {
  here: boolean;
  /** Whether the folder has a record. */
  isUpgrade: boolean;
  /** Whether this run moves such an app. */
  migrate: boolean;
  install: boolean;
  git: boolean;
  dryRun: boolean;
}

export function folderOf({ here, name }: Request): string {
  return here ? '.' : name;
}
