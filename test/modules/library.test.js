import { testPrograms } from './programs.js';

testPrograms({
  'a thread has every core function': {
    files: { 'note.txt': 'note' },
    main: `
      { thread } = imp 'threads'
      job = thread (text) ->
        await sleep 1
        Point = struct x: int
        [wait(future (resolve) -> resolve 1), yaml(text).a, read('./note.txt').trim(), std.isEmpty([]), Point().x]
      print await job.start('a: 2').get()`,
    prints: `[ 1, 2, 'note', true, 0 ]`,
  },
  "a listener handles a thread's error": {
    main: `
      { thread } = imp 'threads'
      thread(-> throw new Error 'bad').start().on 'error', (error) -> print error.message`,
    prints: 'bad',
  },
  'print takes strings as they are': {
    main: `print '50%done', 'a%%'\nprint '%d left', 3`,
    prints: '50%done a%%\n3 left',
  },
  'match passes groups on, and compares objects as it is told': {
    main: `
      print match '3x4', [[/(\\d)x(\\d)/, (all, width, height) -> width * height]]
      shapes = [[{ kind: 'dot' }, 'dot'], [{ kind: 'box' }, 'box']]
      print match({ kind: 'box', size: 1 }, shapes, kind: yes), match({}, shapes, -> yes), match({ kind: 'box' }, shapes)`,
    prints: '12\nbox dot null',
  },
  'a struct computes fields and takes extra ones': {
    main: `
      User = struct name: '', '@age': (given) -> int given ? 0
      print User({ name: 'a', age: '7' }, admin: yes), [{}].map User`,
    prints: `{ name: 'a', age: 7, admin: true } [ { name: '', age: 0 } ]`,
  },
});
