import { SourceMap } from 'node:module';
import { describe, expect, it } from 'vitest';
import { bundleProgram, INDEX, page, runArkts } from './test-support/run-arkts.js';

const firstLines = async (program) =>
  (await bundleProgram(program)).errors.map((error) => error.split('\n')[0]);

describe('a compile error gives the file, the line and the cause', () => {
  it.each([
    [page('', `Text('a'.width(1)`), /Index\.ets:5:1: Syntax error: /],
    [page('', 'Colum() { Text() }.width(1)'), /Index\.ets:4:1: There is no component Colum/],
    [page('@Stat n: number = 1', ''), /Index\.ets:2:1: The decorator @Stat is not supported/],
    [`class A {\n@State n: number = 1 }`, /Index\.ets:2:1: @State cannot decorate a class member/],
    [page('@State @Prop n: number = 1', ''), /Index\.ets:2:8: A member cannot be both @State and @Prop/],
    [page(`@State @Watch('gone') n: number = 1`, ''), /Index\.ets:2:8: @Watch must name a method.*'gone'/],
    [page('', `Text($r('app.string.gone'))`), /Index\.ets:4:9: There is no resource "app.string.gone"/],
    [page('', `Text($rawfile('gone.png'))`), /Index\.ets:4:15: There is no file "gone.png"/],
    [page('@State n: number = 1', 'Row().width($$this.n)'), /Index\.ets:4:13: Row never changes its width/],
    [
      `\nimport { a } from './gone'\na()\n${page('', '')}`,
      /Index\.ets:2:19: Cannot find the module ".\/gone"/,
    ],
    ['@Entry @Component\nstruct Index {}', /Index\.ets:2:8: The struct Index has no build/],
    ['@Component struct Index { build() {} }', /Index\.ets:1: .*no @Entry struct/],
    [
      `${page('@State\nn: number = 1', 'Row()\n.width(1)')}\nlet 甲 = 1; const broken;`,
      /Index\.ets:8: .*initializer/i,
    ],
  ])('%#: %s', async (source, expected) => {
    expect(await firstLines(source)).toEqual([expect.stringMatching(expected)]);
  });

  it('shows the line', async () => {
    const { errors } = await bundleProgram(page('', '\tColum()'));
    expect(errors[0].split('\n').slice(1)).toEqual(['  4 |  Colum()', '       ^']);
  });

  it('names a resource file that is not JSON', async () => {
    const program = { [INDEX]: page('', ''), 'resources/base/element/string.json': '{\n"string": [,\n' };
    expect(await firstLines(program)).toEqual([
      expect.stringMatching(/string\.json:2: This is not valid JSON/),
    ]);
  });
});

describe('files as people save them', () => {
  const SOURCE = page('', 'Text(`你好\n世界`)\n  .width(1)');
  const utf16 = (text: string) => Buffer.from(text, 'utf16le');

  it.each([
    ['a byte order mark and CRLF', `\uFEFF${SOURCE.replaceAll('\n', '\r\n')}`],
    ['UTF-16LE', utf16(`\uFEFF${SOURCE}`)],
    ['UTF-16BE', utf16(`\uFEFF${SOURCE}`).swap16()],
    ['UTF-16 with no mark', utf16(SOURCE)],
  ])('%s', async (_name, bytes) => {
    expect((await runArkts({ [INDEX]: bytes })).texts()).toEqual(['你好\n世界']);
  });

  it('Chinese names and odd letter case', async () => {
    const app = await runArkts({
      'ETS/部件/标题.ETS': `@Component export struct 标题 { build() { Text('好') } }`,
      'ETS/Pages/index.ets': `import { 标题 } from '../部件/标题'\n${page('', '标题()')}`,
    });
    expect(app.texts()).toEqual(['好']);
  });

  it('GBK is refused by its line', async () => {
    const gbk = Buffer.from(page('', "Text('\xC4\xE3\xBA\xC3')"), 'latin1');
    expect(await firstLines({ [INDEX]: gbk })).toEqual([
      expect.stringMatching(/Index\.ets:4: .*not UTF-8.*GBK/),
    ]);
  });

  it('a file past the limit is refused', async () => {
    expect(await firstLines(' '.repeat(5 * 2 ** 20 + 1))).toEqual([expect.stringContaining('over 5 MB')]);
  });
});

it('source maps point at the .ets line', async () => {
  const { files } = await bundleProgram(
    page(
      `@State\nlabel: string = 'on line 3'`,
      `if (this.label) {\nRow() {\nText('on line 7')\n}\n.id('on line 9')\n}`,
    ),
  );
  const map = new SourceMap(JSON.parse(String(files.get('app.js.map'))));
  const lines = String(files.get('app.js')).split('\n');
  for (const line of [3, 7, 9]) {
    const at = lines.findIndex((text) => text.includes(`on line ${line}`));
    expect(map.findEntry(at, lines[at].indexOf(`on line ${line}`))).toMatchObject({
      originalSource: '../ets/pages/Index.ets',
      originalLine: line - 1,
    });
  }
});
