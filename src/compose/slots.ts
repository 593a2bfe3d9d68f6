// A shared file marks a place with a comment line, "@slot NAME". Features fill it from sections
// headed "@into NAME" in their *.slots files. A section may mark places of its own.

const marker = /^([ \t]*)(?:\/\/|#|<!--|\/\*) @slot ([\w-]+)(?: -->| \*\/)?\n/gm;

export type Slots = Map<string, string>;

export function readSlots(sources: string[]): Slots {
  const slots: Slots = new Map();
  for (const source of sources) {
    for (const section of source.split(/^@into /m).slice(1)) {
      const lineEnd = section.indexOf('\n');
      const name = section.slice(0, lineEnd);
      slots.set(name, `${slots.get(name) ?? ''}${section.slice(lineEnd + 1).trimEnd()}\n`);
    }
  }
  return slots;
}

export function fillSlots(text: string, slots: Slots): string {
  return text.replace(marker, (_, indent: string, name: string) =>
    fillSlots(slots.get(name) ?? '', slots).replace(/^(?=.)/gm, indent),
  );
}
