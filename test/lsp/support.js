import { expect, onTestFinished } from 'vitest';
import { createProject } from '../support/project.js';
import { createTyped } from '../types/support.js';
import { Editor } from './client.js';

/** An editor on a new project. The server must log no fault of its own. */
export async function edit(files, { hasTypeScript = true, ...options } = {}) {
  const project = hasTypeScript ? createTyped(files) : createProject({ 'package.json': '{}', ...files });
  const editor = await Editor.start(project.root, { env: project.env, ...options });
  onTestFinished(async () => {
    editor.child.kill();
    await editor.ended;
    editor.connection.dispose();
    expect(editor.errors).toEqual([]);
  });
  return Object.assign(editor, { project });
}

export const hover = async (editor, name, part) => (await editor.ask('hover', name, part))?.contents.value;

export const labels = async (editor, name, part) =>
  (await editor.ask('completion', name, part)).items.map(({ label }) => label);

export const places = async (editor, ...question) => (await editor.ask(...question)).map(editor.placeOf);
