import electron from 'electron';

export class DesktopCard {
  isDesktop = electron !== null;
  versions = '';
  file: { name: string; text: string } | null = null;
  problem = '';

  async attached(): Promise<void> {
    const versions = await electron?.versions();
    if (versions)
      this.versions = `Version ${versions.app}, on Electron ${versions.electron} and Chromium ${versions.chrome}.`;
  }

  async open(): Promise<void> {
    this.problem = '';
    try {
      this.file = (await electron?.openTextFile()) ?? this.file;
    } catch (error) {
      this.problem = String(error);
    }
  }
}
