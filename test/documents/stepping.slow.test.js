import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { describeInBrowser, launchBrowser } from '../support/browser.js';
import { createProject } from '../support/project.js';
import { eventually, fence, openPage, overflowsSideways, retype, TUTORIAL, tutorialOutput } from './support.js';

describeInBrowser('in a browser', () => {
  let browser;
  beforeAll(async () => (browser = await launchBrowser()));
  afterAll(() => browser?.close());

  async function open(files, args, options) {
    const project = createProject(files);
    expect(await project.rewc(args)).toMatchObject({ status: 0 });
    const page = await openPage(browser, pathToFileURL(project.path('site/index.html')).href, options);
    const texts = (selector) => () => page.locator(selector).allTextContents();
    const press = (name) => page.getByRole('button', { name, exact: true }).click();
    const status = () => page.locator('.step-status').textContent();
    return {
      page,
      texts,
      press,
      status,
      toggle: (line) => page.locator('.steppable .cm-gutterElement:visible', { hasText: RegExp(`^${line}$`) }).click(),
      async move(name, expected) {
        await press(name);
        await eventually(status).toBe(expected);
      },
    };
  }
  const weave = (blocks, options) =>
    open(
      { 'a.coffee.md': blocks.map((code) => fence(code)).join('') },
      ['weave', 'a.coffee.md', '-o', 'site/index.html'],
      options,
    );

  test('the playground steps, with breakpoints, the stack, variables and continuations', async () => {
    const { page, texts, toggle, move, status } = await open({}, ['playground', '--out', 'site']);
    const source = page.getByRole('textbox', { name: 'Source' });
    await eventually(texts('#output')).toEqual([expect.stringContaining('espresso')]);
    await retype(source, 'square = (n) ->\n  product = n * n\n  product\nfor size in [2, 3]\n  print square size');
    await eventually(texts('#output')).toEqual(['4\n9\n']);

    await move('Step', 'Paused at line 1');
    expect(await texts('#output')()).toEqual(['']);
    await move('Step over', 'Paused at line 4');
    await toggle(3);
    await move('Continue', 'Paused at line 3');
    expect(await texts('.current-line')()).toEqual(['  product']);
    expect(await texts('.step-stack li')()).toEqual(['square line 3', '(top level) line 5']);
    expect(await texts('.step-variables dl:first-child > *')()).toEqual(['n', '2', 'product', '4']);
    await page.getByRole('button', { name: '(top level)' }).click();
    expect(await texts('.current-line')()).toEqual(['  print square size']);
    expect(await texts('.step-variables dt')()).toEqual(['size', 'square']);
    await move('Step out', 'Paused at line 4');
    expect(await texts('#output')()).toEqual(['4\n']);

    // An edit ends the stepping, and the breakpoint stays with its text.
    await source.press('ControlOrMeta+Home');
    await page.keyboard.press('Enter');
    await eventually(status).toBe('Ready');
    expect(await texts('.cm-lineNumbers .breakpoint')()).toEqual(['4']);
    await move('Continue', 'Paused at line 4');
    await toggle(4);
    await move('Continue', 'Finished');
    expect(await texts('#output')()).toEqual(['4\n9\n']);

    await retype(source, 'k = null\nn = callCC (c) -> k = c; 0\nprint n\nk n + 1 if n < 2\nk.a.b');
    await eventually(texts('#output')).toEqual([expect.stringContaining('press Step')]);
    await move('Continue', 'Failed at line 5');
    expect(await texts('#output')()).toEqual([expect.stringMatching(/^0\n1\n2\nmain\.coffee:5:1: TypeError/)]);
  });

  test("a woven page steps across its blocks, at a phone's width", async () => {
    const { page, texts, toggle, move, press, status } = await weave(
      ['greet = (name) ->\n  print name', "greet 'you'\nrunOnDemand ->\n  greet 'me'"],
      { viewport: { width: 360, height: 700 } },
    );
    await eventually(texts('.output')).toEqual(['', 'you\nRun']);
    await page.getByRole('button', { name: 'Step', exact: true }).nth(1).click();
    await eventually(status).toBe('Paused at line 7');
    await move('Step in', 'Paused at line 3');
    expect(await texts('.current-line')()).toEqual(['  print name']);
    expect(await texts('.step-stack li')()).toEqual(['greet line 3', '(top level) line 7']);
    expect(await overflowsSideways(page)).toBe(false);

    await toggle(9);
    await move('Continue', 'Running…');
    await move('Run', 'Paused at line 9');
    await press('Continue');
    await eventually(texts('.output')).toEqual(['', 'you\nRunme\n']);
    await press('Stop');
    await eventually(texts('.output')).toEqual(['', 'you\nRun']);
    expect(await page.locator('.step-panel').isVisible()).toBe(false);
  });

  test('the tutorial prints the same when it is stepped', async () => {
    const { page, texts, status, move } = await open({}, ['weave', TUTORIAL, '-o', 'site/index.html']);
    await page.getByRole('button', { name: 'Step', exact: true }).first().click();
    await eventually(status).toMatch(/^Paused/);
    await move('Continue', 'Finished');
    expect((await texts('.output-text')()).join('')).toBe(tutorialOutput());
  });

  test('a woven page runs on demand, asks and draws', async () => {
    const { page, texts, press } = await weave([
      "pen = showCanvas 40, 20\npen.fillStyle = 'red'\npen.fillRect 0, 0, 40, 20",
      "runOnDemand 'Paint', ->\n  pen.fillStyle = 'blue'\n  pen.fillRect 0, 0, 40, 20\n  show 'painted'",
      "confirm '<b>Milk?</b>', (wanted) -> show wanted",
      "name = await prompt 'Name?', 'Ada'\nshow name",
      'showCanvas 0',
    ]);
    const pixel = () =>
      page.locator('canvas').evaluate((canvas) => [...canvas.getContext('2d').getImageData(39, 19, 1, 1).data]);
    await eventually(pixel).toEqual([255, 0, 0, 255]);
    await eventually(texts('.output')).toEqual(['', 'Paint', '<b>Milk?</b>YesNo', 'Name?OK', '']);

    for (const name of ['Paint', 'Paint', 'No', 'Yes']) await press(name);
    await eventually(pixel).toEqual([0, 0, 255, 255]);
    const field = page.getByRole('textbox', { name: 'Name?' });
    expect(await field.inputValue()).toBe('Ada');
    await field.fill('Grace');
    await field.press('Enter');
    await eventually(texts('.output')).toEqual([
      '',
      'Paintpaintedpainted',
      '<b>Milk?</b>YesNofalsetrue',
      'Name?OKGrace',
      expect.stringMatching(/^Line 24: RangeError: a canvas's width/),
    ]);
    expect(await field.isDisabled()).toBe(true);
  });
});
