export interface Preset {
  name: string;
  title: string;
  hint: string;
  features: string[];
}

export const presets: Preset[] = [
  {
    name: 'typescript',
    title: 'TypeScript app',
    hint: 'webpack, TypeScript and Jest.',
    features: ['webpack', 'typescript', 'jest', 'vscode'],
  },
  {
    name: 'esnext',
    title: 'ESNext app',
    hint: 'webpack, Babel and Jest.',
    features: ['webpack', 'babel', 'jest', 'vscode'],
  },
  {
    name: 'vite',
    title: 'Vite + TypeScript',
    hint: 'Vite, TypeScript and Vitest.',
    features: ['vite', 'typescript', 'vitest', 'vscode'],
  },
  {
    name: 'desktop',
    title: 'Desktop app',
    hint: 'Electron, webpack, TypeScript and Jest.',
    features: ['webpack', 'electron', 'typescript', 'jest', 'vscode'],
  },
  {
    name: 'aurelia2',
    title: 'Aurelia 2 app',
    hint: 'The release candidate, with Vite, TypeScript and Vitest.',
    features: ['aurelia2', 'typescript', 'vitest', 'vscode'],
  },
  {
    name: 'aurelia2-desktop',
    title: 'Aurelia 2 desktop app',
    hint: 'The release candidate, with Electron, Vite, TypeScript and Vitest.',
    features: ['aurelia2', 'electron', 'typescript', 'vitest', 'vscode'],
  },
  {
    name: 'typescript-plugin',
    title: 'TypeScript plugin',
    hint: 'A package for other apps, with TypeScript and Jest.',
    features: ['plugin', 'typescript', 'jest', 'vscode'],
  },
  {
    name: 'esnext-plugin',
    title: 'ESNext plugin',
    hint: 'A package for other apps, with Babel and Jest.',
    features: ['plugin', 'babel', 'jest', 'vscode'],
  },
];
