// Each server listens on the loopback address, at a port that the system chooses.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { testPrograms, unindent } from '../modules/programs.js';
import { createProject, REWC } from '../support/project.js';

/** `source` must set `options`. Gives the project, and `ask`, which sends a path just as it is written. */
async function serve(source, { files, type = 'commonjs', after = '', command = ['dist/main.js'] } = {}) {
  const start = `Svr::create({ options..., host: '127.0.0.1' })${after}.port(0).listen.log '$host $port $none'`;
  const project = createProject({
    'package.json': JSON.stringify({ type }),
    'src/main.coffee': `Svr = imp 'serve'\n${unindent(source)}${start}`,
    ...files,
  });
  const build = await project.rewc(['build']);
  expect(build.status, build.stderr).toBe(0);
  const server = spawn(process.execPath, command, { cwd: project.root, env: project.env });
  onTestFinished(() => server.kill());
  const [line] = await Promise.race([once(server.stdout, 'data'), once(server.stderr, 'data')]);
  expect(String(line)).toMatch(/^127\.0\.0\.1 \d+ \$none\n$/);
  const port = Number(String(line).split(' ')[1]);

  async function exchange(path, { chunks = [], body, ...options } = {}) {
    const outgoing = request({ host: '127.0.0.1', port, path, ...options });
    for (const chunk of chunks) outgoing.write(chunk);
    const [incoming] = await once(outgoing.end(body), 'response');
    const text = Buffer.concat(await incoming.toArray()).toString();
    return { summary: `${incoming.statusCode} ${text}`, headers: incoming.headers };
  }
  return { project, exchange, ask: async (...args) => (await exchange(...args)).summary };
}

const post = (body) => ({ method: 'POST', body });

test('fetch may answer in each way, and a failure leaves the server running', async () => {
  const { ask, exchange } = await serve(`
    used = Svr::text 'once'
    options = fetch: (request, context) ->
      switch new URL(request.url).pathname
        when '/string' then context.getRealRequest().httpVersion
        when '/later' then Promise.resolve Svr::html '<p>', status: 202
        when '/empty' then Svr::status 204
        when '/data' then Svr::json request.data?.json() ? 'none'
        when '/body' then request.text()
        when '/cookies' then new Response '', headers: [['set-cookie', 'a=1'], ['set-cookie', 'b=2']]
        when '/used' then used
        when '/object' then {}
        when '/throws' then throw new RangeError 'too far'`);
  expect(await ask('/string')).toBe('200 1.1');
  expect(await exchange('/later')).toMatchObject({ summary: '202 <p>', headers: { 'content-type': 'text/html' } });
  expect(await ask('/empty')).toBe('204 ');
  expect(await ask('/throws')).toBe('500 {"error":true,"exception":"RangeError","message":"too far"}');
  expect(await ask('/object')).toMatch(/^500 .*use Svr::json/);
  expect([await ask('/used'), await ask('/used')]).toEqual(['200 once', '500 Internal Server Error']);
  expect([await ask('/data', post('{"é":1}')), await ask('/data')]).toEqual(['200 {"é":1}', '200 "none"']);
  expect(await ask('/body', post('whole'))).toBe('200 whole');
  expect(await ask('/string', { method: 'HEAD' })).toBe('200 ');
  expect((await exchange('/cookies')).headers['set-cookie']).toEqual(['a=1', 'b=2']);
  expect(await ask('/', { headers: { host: 'localhost/string?' } })).toBe('400 Bad Request');
  expect(await ask('/', { method: 'TRACE' })).toBe('501 Not Implemented');
  expect(await ask('/absent')).toBe('404 Cannot GET /absent');
});

test('a handler wins over fetch', async () => {
  const { ask } = await serve(
    `options = fetch: (-> 'fetch'), handler: (request, response) -> response.end request.url`,
  );
  expect(await ask('/a')).toBe('200 /a');
});

test('onError answers for a failure', async () => {
  const { ask } = await serve(`options = fetch: (request) -> throw new Error request.method`, {
    after: `.onError((error) -> if error.message is 'GET' then Svr::text 'sorry', status: 503 else throw error)`,
  });
  expect([await ask('/', post()), await ask('/')]).toEqual(['500 Internal Server Error', '503 sorry']);
});

test('a body over the limit is refused, whether or not it states its length', async () => {
  const echo = `fetch: (request) -> String request.data.buffer().length`;
  const { ask } = await serve(`options = bodyLimit: 4, ${echo}`);
  expect(await ask('/', post('12345'))).toBe('413 Payload Too Large');
  expect(await ask('/', { method: 'POST', chunks: ['123', '45', '6'] })).toBe('413 Payload Too Large');
  expect(await ask('/', post('1234'))).toBe('200 4');

  const usual = await serve(`options = ${echo}`);
  expect(await usual.ask('/', post(Buffer.alloc(10 * 2 ** 20 + 1)))).toBe('413 Payload Too Large');
  expect(await usual.ask('/', post(Buffer.alloc(10 * 2 ** 20)))).toBe('200 10485760');
});

test('routers match patterns in order', async () => {
  const { ask } = await serve(`
    show = (request) -> Svr::json { request.params..., request.query..., seen: request.seen }
    first = Svr::router()
      .all('/marked/*', (request) -> request.seen = 'yes'; return)
      .get('/marked/:a/:b?', show)
      .get('/files/:name.:ending', show)
      .put('/rest/:path+', show)
      .get('/a.b', -> 'dot')
    second = Svr::router base: '/api', type: 'auto', before: [(request) -> Svr::status 401 if request.query.deny]
    second
      .get('/teas/:name', ({ name }) -> { name })
      .get('/zero', -> 0)
      .get('/gone', -> throw new Svr::StatusError 410, 'drunk')
      .get('/broken', -> throw Object.assign new Error('broken'), secret: 1)
    options = routers: [first, second], fetch: 'router'`);
  expect(await ask('/marked/1/?q=a&q=b&__proto__=c')).toBe('200 {"a":"1","q":["a","b"],"__proto__":"c","seen":"yes"}');
  expect(await ask('/marked/1/2')).toBe('200 {"a":"1","b":"2","seen":"yes"}');
  expect(await ask('/files/a.tar.gz')).toBe('200 {"name":"a.tar","ending":"gz"}');
  expect(await ask('/rest/a/b', { method: 'PUT' })).toBe('200 {"path":"a/b"}');
  expect(await ask('/a.b')).toBe('200 dot');
  for (const path of ['/aXb', '/rest/a', '/marked', '/teas/mint']) {
    expect(await ask(path), path).toBe('404 {"status":404,"error":"Not Found"}');
  }
  expect([await ask('/api/teas/mint'), await ask('/api/zero')]).toEqual(['200 {"name":"mint"}', '200 0']);
  expect(await ask('/api/zero?deny=1')).toBe('401 ');
  expect(await ask('/api/gone')).toBe('410 {"status":410,"error":"drunk"}');
  expect(await ask('/api/broken')).toBe('500 {"status":500,"error":"broken"}');
});

describe('a file router', () => {
  const source = `options = fetch: Svr::createFileRouter root: './routes', basePath: '/v1'`;
  const MISSING = '404 {"status":404,"error":"Path not found"}';
  const files = {
    'src/routes/route.coffee': `export GET = -> 'home'`,
    'src/routes/teas/[name]/route.coffee': `export GET = (request, facts) -> Response.json facts\nexport PUT = -> 'put'`,
    'src/routes/teas/[name]/cups/route.coffee': `await sleep 1\npub 'GET', (request, { params }) -> params.name`,
    'src/routes/teas/all/route.coffee': `module.exports = GET: -> 'all'`,
    'src/routes/né/route.coffee': `export GET = -> 'accent'`,
    'src/routes/shown/page.coffee': `export GET = -> 'page'`,
    'src/routes-private/route.coffee': `export GET = -> 'private'`,
  };

  test.each([
    ['CommonJS', { type: 'commonjs' }],
    ['ES modules', { type: 'module' }],
    ['source', { type: 'module', command: [REWC, 'run', 'src/main.coffee'] }],
  ])('finds routes in %s', async (_, how) => {
    const { ask, exchange } = await serve(source, { files, ...how });
    expect(await ask('/v1')).toBe('200 home');
    expect(JSON.parse((await ask('/v1/teas/mint?cups=2')).slice(4))).toEqual({
      params: { name: 'mint' },
      query: { cups: '2' },
      url: expect.stringMatching(/^http:\/\/127\.0\.0\.1:\d+\/v1\/teas\/mint\?cups=2$/),
      method: 'GET',
    });
    expect([await ask('/v1/teas/all'), await ask('/v1/teas/all/cups')]).toEqual(['200 all', '200 all']);
    expect(await ask('/v1/n%C3%A9')).toBe('200 accent');
    expect(await exchange('/v1/teas/mint', post())).toMatchObject({
      summary: '405 {"status":405,"error":"Method POST not allowed"}',
      headers: { allow: 'GET, PUT' },
    });
    for (const path of ['/', '/v1x', '/teas/all', '/v1/teas', '/v1/shown', '/v1/route.js/a', '/v1/%E0%', '/v1/%00']) {
      expect(await ask(path), path).toBe(MISSING);
    }
  });

  test('stays in its root', async () => {
    const { ask, project } = await serve(source, { files });
    const link = (target, name) => symlinkSync(project.path(`dist/${target}`), project.path(`dist/routes/${name}`));
    link('routes-private', 'out');
    link('routes-private/route.js', 'shown/route.js');
    link('routes/teas/all', 'in');
    expect(await ask('/v1/in')).toBe('200 all');
    const ways = ['../', '%2e%2e/', '..%2f', '%2e%2e%2f', '..\\', '..%5c', '%252e%252e/'];
    for (const path of ['out', 'shown', ...ways.map((way) => `${way}routes-private`)]) {
      expect(await ask(`/v1/${path}`), path).toBe(MISSING);
    }
  });
});

testPrograms({
  'wrong options are errors at once': {
    main: `
      import Svr from 'serve'
      failure = (act) -> try act() catch error then error.message.split(',')[0]
      print failure -> Svr::create fetch: 'router'
      print failure -> Svr::create fetch: (->), bodyLimit: '1mb'
      print failure -> Svr::router type: 'fast'
      print failure -> Svr::router().get '/a', 'text'
      print failure -> Svr::router().get '/:a/:a', ->
      print failure -> Svr::createFileRouter root: 'absent'`,
    prints: `
      Svr::create needs a function as \`handler\` or \`fetch\`
      \`bodyLimit\` must be a number of bytes.
      A router's type must be one of normal
      \`get\` takes a pattern and then functions.
      In the route '/:a/:a'
      The root of a file router must be a folder`,
  },
});
