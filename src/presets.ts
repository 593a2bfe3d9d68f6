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
    hint: 'webpack and TypeScript.',
    features: ['webpack', 'typescript'],
  },
  {
    name: 'esnext',
    title: 'ESNext app',
    hint: 'webpack and Babel.',
    features: ['webpack', 'babel'],
  },
  {
    name: 'desktop',
    title: 'Desktop app',
    hint: 'Electron, webpack and TypeScript.',
    features: ['webpack', 'electron', 'typescript'],
  },
];
