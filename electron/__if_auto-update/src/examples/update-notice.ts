import electron from 'electron';

export class UpdateNotice {
  version = '';

  attached(): void {
    void electron?.whenUpdateIsReady().then((version) => (this.version = version));
  }

  restart(): void {
    void electron?.restartToUpdate();
  }
}
