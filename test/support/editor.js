import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { unwatchFile, watchFile } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isFile, pathFrom } from '../../kit/core/project/files.ts';
import { positionAt } from '../../kit/core/project/places.ts';
import { frame, messagesOf } from '../../kit/editor/messages.ts';
import { cleanEnv } from './shell.js';

const signal = '.generated/editor-signal';

/** Speaks to a project's own language server, as an editor does. */
export class Editor {
  #server;
  #answers = new Map();
  #texts = new Map();
  #lastId = 0;
  /** What the server has asked the editor to do for it. */
  registrations = [];
  /** The latest errors in each configuration file, which the server sends unasked. */
  configErrors = new Map();

  static async start(t, project) {
    const editor = new Editor(project);
    t.after(() => editor.#stop());
    const dynamic = { dynamicRegistration: true };
    await editor.#request('initialize', {
      processId: process.pid,
      rootUri: editor.#uri('.'),
      initializationOptions: { runExternalCode: true },
      capabilities: {
        workspace: { didChangeWatchedFiles: dynamic },
        textDocument: { synchronization: dynamic, diagnostic: dynamic, hover: dynamic },
      },
    });
    editor.#send({ method: 'initialized', params: {} });
    return editor;
  }

  constructor(project) {
    this.project = project;
    this.#server = spawn(
      process.execPath,
      [project.path('node_modules/typescript/bin/tsc'), '--lsp', '--stdio'],
      { cwd: project.dir, env: cleanEnv, stdio: ['pipe', 'pipe', 'ignore'] },
    );
    this.#listen();
    // Of the files that nobody edits by hand, only this one changes while a test runs.
    watchFile(project.path(signal), { interval: 50 }, () => this.#reportChange(signal, 2));
  }

  async #stop() {
    unwatchFile(this.project.path(signal));
    await this.#request('shutdown');
    this.#send({ method: 'exit' });
    await once(this.#server, 'close');
  }

  async #listen() {
    for await (const { id, method, params, ...outcome } of messagesOf(this.#server.stdout)) {
      if (method === 'client/registerCapability') this.registrations.push(...params.registrations);
      if (method === 'textDocument/publishDiagnostics')
        this.configErrors.set(this.#path(params.uri), params.diagnostics);
      if (!method) this.#answers.get(id)(outcome);
      else if (id !== undefined) this.#send({ id, result: null });
    }
    for (const answer of this.#answers.values())
      answer({ error: { message: 'The server ended.' } });
  }

  #send(message) {
    this.#server.stdin.write(frame(message));
  }

  async #request(method, params) {
    const id = ++this.#lastId;
    this.#send({ id, method, params });
    const { result, error } = await new Promise((resolve) => this.#answers.set(id, resolve));
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  }

  #uri(file) {
    return pathToFileURL(this.project.path(file)).href;
  }

  #path(uri) {
    return pathFrom(this.project.dir, fileURLToPath(uri));
  }

  #reportChange(file, type) {
    const changes = [{ uri: this.#uri(file), type }];
    this.#send({ method: 'workspace/didChangeWatchedFiles', params: { changes } });
  }

  /** Opens a file, or changes one that is open, without saving it. */
  type(file, text = this.project.read(file)) {
    const textDocument = { uri: this.#uri(file), version: ++this.#lastId };
    if (this.#texts.has(file)) {
      const params = { textDocument, contentChanges: [{ text }] };
      this.#send({ method: 'textDocument/didChange', params });
    } else {
      const languageId = file.endsWith('.html') ? 'html' : 'typescript';
      const params = { textDocument: { ...textDocument, languageId, text } };
      this.#send({ method: 'textDocument/didOpen', params });
    }
    this.#texts.set(file, text);
  }

  /** Writes a file, which need not be open. */
  save(file, text = this.#texts.get(file)) {
    const isNew = !isFile(this.project.path(file));
    this.project.write({ [file]: text });
    const textDocument = { uri: this.#uri(file) };
    if (this.#texts.has(file))
      this.#send({ method: 'textDocument/didSave', params: { textDocument } });
    this.#reportChange(file, isNew ? 1 : 2);
  }

  /** All that the editor marks in an open file, hints too, in order. Lines and columns count from 1. */
  async marks(file) {
    const textDocument = { uri: this.#uri(file) };
    const { items } = await this.#request('textDocument/diagnostic', { textDocument });
    return items
      .map(({ range, message }) => ({ ...this.#placeOf(file, range), message }))
      .sort((a, b) => a.line - b.line || a.column - b.column);
  }

  #placeOf(file, { start, end }) {
    const line = (this.#texts.get(file) ?? this.project.read(file)).split('\n')[start.line];
    const text = line.slice(start.character, end.line > start.line ? undefined : end.character);
    return { line: start.line + 1, column: start.character + 1, length: text.length, text };
  }

  /** Asks about the place in an open file where `text` first starts. */
  ask(method, file, text, more) {
    const source = this.#texts.get(file);
    assert.ok(source.includes(text), `${text} is not in ${file}`);
    const { line, column } = positionAt(source, source.indexOf(text));
    return this.#request(`textDocument/${method}`, {
      textDocument: { uri: this.#uri(file) },
      position: { line: line - 1, character: column - 1 },
      ...more,
    });
  }

  async hover(file, text) {
    return (await this.ask('hover', file, text))?.contents.value ?? '';
  }

  /** Each as "file:line name". */
  async definitions(file, text) {
    const found = (await this.ask('definition', file, text)) ?? [];
    return [found].flat().map(({ uri, range }) => {
      const place = this.#placeOf(this.#path(uri), range);
      return `${this.#path(uri)}:${place.line} ${place.text}`;
    });
  }
}
