// Which files are views, and which classes they are views of.
import type { ClassFacts, ViewChoice } from './classes.ts';
import { lazily } from './modules.ts';
import type { Modules } from './modules.ts';
import { grouped } from './resources.ts';
import type { Resources } from './resources.ts';
import { readView, wrapperOf } from './view-facts.ts';
import type { ViewFacts } from './view-facts.ts';

/** What a view's names can stand for, besides those that it declares. */
export interface Context {
  owners: ClassFacts[];
  /** Names that exist, whatever the owners' types say. */
  names: string[];
  /** As the owners' sources declare them. */
  members: string[];
  /** Whether any other name may exist too. */
  isOpen: boolean;
  /** Whether it may be shown in another view's scope. */
  isGuest: boolean;
}

const mayChooseViews =
  /\b(useView|inlineView|template|\$view|extends|moduleId|setRoot|component|routes)\b|\.html\b/;

export class Owners {
  readonly #modules: Modules;
  readonly #resources: Resources;

  constructor(modules: Modules, resources: Resources) {
    this.#modules = modules;
    this.#resources = resources;
  }

  /** The scripts that have a view, or may name or show one. */
  readonly scripts = lazily((): string[] => {
    const modules = this.#modules;
    return modules.scriptFiles.filter(
      (file) => modules.pairedView(file) || mayChooseViews.test(modules.text(file)),
    );
  });

  /** A class's own choice, or else the one that it inherits, with the script that makes it. */
  choiceOf(facts: ClassFacts): { view: ViewChoice; file: string } {
    return (
      this.#modules.lineageOf(facts).classes.find(({ view }) => view.kind !== 'conventional') ??
      facts
    );
  }

  readonly #byView = lazily((): Map<string, { owner: ClassFacts }[]> => {
    const modules = this.#modules;
    const claims = this.scripts().flatMap((script) =>
      modules.script(script).classes.flatMap((owner) => {
        const { view, file } = this.choiceOf(owner);
        const chosen =
          view.kind === 'file'
            ? [modules.resolve(view.id, file), modules.resolve(view.id, script)]
            : [];
        const mayBePaired =
          view.kind === 'conventional' || view.kind === 'unknown' || file !== script;
        const paired =
          mayBePaired &&
          modules.mainClassesOf(script).includes(owner) &&
          modules.pairedView(script);
        return [...new Set([...chosen, paired])].flatMap((each) =>
          each ? { view: each, owner } : [],
        );
      }),
    );
    return grouped(claims, ({ view }) => view);
  });

  /** The files that views and scripts name, by the way in which they do. */
  readonly #named = lazily(() => {
    const modules = this.#modules;
    const named = {
      required: new Set<string>(),
      shown: new Set<string>(),
      byScripts: new Set<string>(),
      roots: new Set<string>(),
    };
    const add = (files: Set<string>, id: string, referrer: string): void => {
      const file = modules.resolve(id, referrer);
      if (file) files.add(file);
    };
    for (const { file, requires, composes } of [
      ...modules.viewFiles.map(modules.view),
      ...this.inlineViews().map(({ view }) => view),
    ]) {
      for (const { from } of requires)
        if (!/\.(css|scss|less)$/.test(from.value.text)) add(named.required, from.value.text, file);
      for (const { value } of composes) add(named.shown, value.text, file);
    }
    for (const script of this.scripts()) {
      const { views, shown, classes } = modules.script(script);
      const chosen = classes.map(({ view }) => view.kind === 'file' && view.id);
      for (const id of views) if (!chosen.includes(id)) add(named.byScripts, id, script);
      for (const { id, role } of shown)
        if (id) add(role === 'root' ? named.roots : named.shown, id, script);
    }
    return named;
  });

  readonly inlineViews = lazily((): { view: ViewFacts; owner: ClassFacts }[] =>
    this.scripts().flatMap((script) =>
      this.#modules
        .script(script)
        .classes.flatMap((owner) =>
          owner.view.kind === 'inline'
            ? { owner, view: readView(this.#modules.dialect, owner.view.markup, script) }
            : [],
        ),
    ),
  );

  ownersOf(file: string): ClassFacts[] {
    return (
      this.#byView()
        .get(file)
        ?.map(({ owner }) => owner) ?? []
    );
  }

  /** Other HTML files may lie among the sources. */
  isView({ file, tree }: ViewFacts): boolean {
    const { dialect } = this.#modules;
    const { required, shown } = this.#named();
    if (this.ownersOf(file).length > 0 || required.has(file) || shown.has(file)) return true;
    const isWrapped =
      wrapperOf(dialect, tree) !== tree.root || /^\s*<template\b/.test(this.#modules.text(file));
    return dialect.needsTemplate ? isWrapped : this.#resources.registered().files.has(file);
  }

  contextOf(view: ViewFacts, owners: ClassFacts[]): Context {
    const modules = this.#modules;
    const { required, shown, roots, byScripts } = this.#named();
    const { file } = view;
    const isRegistered = (each: string): boolean => this.#resources.registered().files.has(each);
    const isShown = shown.has(file) || (byScripts.has(file) && !isRegistered(file));
    const lineages = owners.map(modules.lineageOf);
    const classes = lineages.flatMap((lineage) => lineage.classes);
    const added = classes.flatMap((each) => modules.script(each.file).addedMembers);
    const isElement = (each: ClassFacts): boolean =>
      !shown.has(each.file) &&
      (roots.has(each.file) || required.has(each.file) || isRegistered(each.file));
    // An element that has only a view has its bindables, and nothing else.
    const isBare =
      owners.length === 0 &&
      view.bindables.length > 0 &&
      !isShown &&
      (required.has(file) || isRegistered(file));
    return {
      owners,
      names: [
        ...[view, ...classes].flatMap(({ bindables }) => bindables.map(({ property }) => property)),
        ...classes.flatMap(({ unknownMembers }) => unknownMembers),
        ...added.filter((name) => name !== undefined),
      ],
      members: classes.flatMap(({ members }) => members),
      isOpen:
        owners.length === 0
          ? !isBare
          : added.includes(undefined) || classes.some(({ isOpaque }) => isOpaque),
      isGuest: modules.dialect.inheritsScope && (isShown || !owners.every(isElement)),
    };
  }

  /** The names of all the views that show others, taken as one: which shows which is often decided at run time. */
  readonly hostsNames = lazily((): Set<string> => {
    const modules = this.#modules;
    const hosts = [
      ...modules.viewFiles.map((file) => ({
        view: modules.view(file),
        owners: this.ownersOf(file),
      })),
      ...this.inlineViews().map(({ view, owner }) => ({ view, owners: [owner] })),
    ].filter(({ view }) => view.namesForGuests);
    return new Set(
      hosts.flatMap(({ view, owners }) => {
        const { names, members } = this.contextOf(view, owners);
        return [...view.namesForGuests!, ...names, ...members];
      }),
    );
  });
}
