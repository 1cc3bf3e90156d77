import { EventEmitter, once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { SourceMapConsumer } from 'source-map';
import { expect, onTestFinished, test } from 'vitest';
import { createProject } from '../support/project.js';
import { eventually, startRewc } from './support.js';

const PROGRAM = `#alias say = print
say 'started'

total = (prices) ->
  sum = 0
  sum += price for price in prices

  # The breakpoint is on the next line.
  doubled = sum * 2

  say doubled

process.stdin.on('end', -> total [3, 4]).resume()
`;

// Node 20 has a WebSocket only behind a flag, so the connection lives in a worker.
const RELAY = `
  const { parentPort, workerData } = require('node:worker_threads');
  const socket = new WebSocket(workerData);
  socket.onopen = () => parentPort.on('message', (text) => socket.send(text));
  socket.onmessage = ({ data }) => parentPort.postMessage(data);`;
const RELAY_FLAGS = globalThis.WebSocket ? [] : ['--experimental-websocket'];

/** Starts the program under a flag, and connects to it as a debugger does. */
async function attach(type, flag) {
  const project = createProject({ 'package.json': JSON.stringify({ type }), 'main.coffee': PROGRAM });
  const started = startRewc(project, ['run', `${flag}=127.0.0.1:0`, 'main.coffee']);
  const address = await eventually(() => /(ws:\/\/127\.0\.0\.1:\S+)\s/.exec(started.output.stderr)[1]);
  const socket = new Worker(RELAY, { eval: true, workerData: address, execArgv: RELAY_FLAGS });
  onTestFinished(() => socket.terminate());

  const replies = new EventEmitter();
  const events = { 'Debugger.scriptParsed': [], 'Debugger.paused': [] };
  socket.on('message', (text) => {
    const { id, method, params, ...reply } = JSON.parse(text);
    if (id) replies.emit(id, reply);
    else events[method]?.push(params);
  });
  let lastId = 0;
  async function send(method, params) {
    socket.postMessage(JSON.stringify({ id: ++lastId, method, params }));
    const [{ result, error }] = await once(replies, String(lastId));
    if (error) throw new Error(error.message);
    return result;
  }
  const nextPause = () => eventually(() => events['Debugger.paused'].shift().callFrames[0]);
  const url = pathToFileURL(project.path('main.coffee')).href;
  const findScript = () => events['Debugger.scriptParsed'].find((script) => script.url === url);

  await send('Debugger.enable');
  await send('Runtime.runIfWaitingForDebugger');
  const { scriptId, sourceMapURL } = await eventually(() => findScript() ?? expect.unreachable());
  const map = await new SourceMapConsumer(await (await fetch(sourceMapURL)).json());
  return { ...started, socket, send, nextPause, scriptId, map };
}

test.each([
  ['module', '--inspect-brk'],
  ['commonjs', '--inspect-brk'],
  ['module', '--inspect'],
])('a debugger stops at a source line, reads a variable and steps, in a %s under %s', async (type, flag) => {
  const { child, output, ended, socket, send, nextPause, scriptId, map } = await attach(type, flag);
  const lineOf = ({ location }) =>
    map.originalPositionFor({ line: location.lineNumber + 1, column: location.columnNumber }).line;
  const read = async ({ callFrameId }, expression) =>
    (await send('Debugger.evaluateOnCallFrame', { callFrameId, expression })).result.value;

  if (flag === '--inspect-brk') {
    await nextPause();
    expect(output.stdout).toBe('');
  }
  const [{ line, column }] = map.allGeneratedPositionsFor({ source: 'main.coffee', line: 9 });
  await send('Debugger.setBreakpoint', { location: { scriptId, lineNumber: line - 1, columnNumber: column } });
  if (flag === '--inspect-brk') await send('Debugger.resume');
  child.stdin.end();

  const stopped = await nextPause();
  expect([lineOf(stopped), await read(stopped, 'sum'), await read(stopped, 'doubled')]).toEqual([9, 7, undefined]);
  await send('Debugger.stepOver');
  const stepped = await nextPause();
  expect([lineOf(stepped), await read(stepped, 'doubled')]).toEqual([11, 14]);
  await send('Debugger.resume');
  await eventually(() => expect(output.stdout).toBe('started\n14\n'));
  await socket.terminate();
  expect(await ended).toEqual({ status: 0, signal: null });
});
