import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { curlFor } from '../../src/runtime/std/curl.ts';
import { emitter } from '../../src/runtime/std/emitter.ts';
import { future } from '../../src/runtime/std/future.ts';
import { scheduleFrame, sleep } from '../../src/runtime/std/timers.ts';
import { createProject } from '../support/project.js';
import { runtimePath } from './support.js';

function useFakeTimers() {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
}

test('sleep and scheduleFrame come later', async () => {
  useFakeTimers();
  const seen = [];
  sleep(100).then(() => seen.push('slept'));
  scheduleFrame((time) => seen.push(typeof time));
  await vi.advanceTimersByTimeAsync(99);
  expect(seen).toEqual(['number']);
  await vi.advanceTimersByTimeAsync(1);
  expect(seen).toEqual(['number', 'slept']);
});

test('an emitter calls the listeners it had when the event was sent', () => {
  const bell = emitter();
  const heard = [];
  const first = () => bell.off('ring', first) && heard.push('first');
  bell.on('ring', first).on(['ring', 'knock'], (...data) => heard.push(data.join('')));
  bell.emit('ring', 1, 2).emit(['ring', 'knock'], 3).off('knock').emit('knock', 4).emit('__proto__');
  expect(heard).toEqual(['first', '12', '3', '3']);
  expect(() => bell.on('ring')).toThrow(/needs a function/);
});

describe('future', () => {
  test('chains, and is settled from outside through any link', async () => {
    const last = vi.fn();
    const chain = future(() => {})
      .pipe((n) => n + 1)
      .last(last);
    chain.resolve(1);
    expect([await chain.wait(), await chain]).toEqual([2, 2]);
    expect(last).toHaveBeenCalledOnce();
  });

  test('rejects when told to, or when its function throws', async () => {
    const fail = () => {
      throw new Error('thrown');
    };
    const told = future();
    told.reject(new Error('told'));
    const messages = [told, future(fail), future(async () => fail())].map((one) => one.catch((error) => error.message));
    expect(await Promise.all(messages)).toEqual(['told', 'thrown', 'thrown']);
  });

  test('falls back after its timeout, and leaves no timer when it is quicker', async () => {
    useFakeTimers();
    expect(await future.promise(Promise.resolve('quick'), 50, 'late')).toBe('quick');
    expect(vi.getTimerCount()).toBe(0);
    const slow = future(() => {}, 50, 'late');
    await vi.advanceTimersByTimeAsync(50);
    expect(await slow).toBe('late');
  });
});

describe('the blocking wait', () => {
  const script = (body) => `
    const wait = require(${runtimePath('std/wait')}).waitFor({ directory: __dirname });
    const { future } = require(${runtimePath('std/future')});
    const attempt = (act) => { try { console.log(act()); } catch (error) { console.log(error.message); } };
    ${body}`;

  test('names both ways out when the project has no deasync', async () => {
    const project = createProject({
      'main.cjs': script('attempt(() => wait(3)); attempt(() => wait(Promise.resolve()));'),
    });
    expect((await project.node(['main.cjs'])).stdout).toMatch(/^3\n.*function async.*npm install deasync\n$/);
  });

  test('turns the loop through deasync, and refuses where that would hang', async () => {
    const project = createProject({
      // deasync is a native addon. This has its interface, and runs promise jobs in the same way, but no timers.
      'node_modules/deasync/index.js':
        'exports.loopWhile = (pending) => { while (pending()) process._tickCallback(); };',
      'main.cjs': script(`
        attempt(() => wait(async (a, b) => (await a) + b, 1, 2));
        attempt(() => wait(Promise.reject(new Error('rejected'))));
        attempt(() => future((resolve) => resolve('a')).sync((promise) => promise.then((text) => text + 'b')));
        setTimeout(() => queueMicrotask(() => attempt(() => wait(Promise.resolve()))));`),
    });
    expect((await project.node(['main.cjs'])).stdout).toMatch(
      /^3\nrejected\nab\n`wait` cannot block in code that runs after/,
    );
  });
});

test('curl gives a response, text, JSON or a file', async () => {
  const server = createServer(async (request, response) => {
    if (request.url === '/broken') return response.write('half', () => response.destroy());
    response.statusCode = request.url === '/missing' ? 404 : 200;
    response.end(JSON.stringify([request.method, request.url, (await request.toArray()).join('')]));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const base = `http://127.0.0.1:${server.address().port}`;
  const project = createProject();
  const curl = curlFor({ directory: project.root });

  expect((await curl(`${base}/missing`).wait()).status).toBe(404);
  expect(await curl({ url: `${base}/a`, text: true })).toBe('["GET","/a",""]');
  expect(await curl(new URL(base), { json: true, method: 'POST', body: 'sent' })).toEqual(['POST', '/', 'sent']);
  expect(await curl(`${base}/b`, { o: './saved.json', json: true })).toEqual(['GET', '/b', '']);
  await expect(curl(`${base}/broken`, { o: './saved.json' }).wait()).rejects.toThrow();
  expect(project.read('saved.json')).toBe('["GET","/b",""]');
  await expect(curl({}).wait()).rejects.toThrow(/needs an address/);
});
