import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { here } from './rig.js';

const LIBRARIES = 10;
const PAIRS_EACH = 100;

const model = (name) => `import { hilog } from '@kit.PerformanceAnalysisKit';

export interface ${name}Row {
  id: number;
  title: string;
  price: number;
}

@Observed
export class ${name}Model {
  rows: ${name}Row[] = [];
  filter: string = '';

  add(title: string, price: number): void {
    this.rows.push({ id: this.rows.length, title, price });
    hilog.info(0, '${name}', 'added %{public}s', title);
  }

  get shown(): ${name}Row[] {
    return this.rows.filter((row: ${name}Row) => row.title.includes(this.filter));
  }

  total(): number {
    let sum = 0;
    for (const row of this.shown) {
      sum += row.price;
    }
    return Math.round(sum * 100) / 100;
  }
}
`;

const view = (name, label) => `import { ${name}Model, ${name}Row } from '../model/${name}Model';

@Component
export struct ${name}View {
  @State model: ${name}Model = new ${name}Model();
  @State isOpen: boolean = false;
  @Prop title: string = '${label}';

  @Builder
  row(row: ${name}Row) {
    Row({ space: 8 }) {
      Text(row.title).fontSize(16).layoutWeight(1)
      Text(row.price.toFixed(2)).fontColor('#666666')
    }
    .width('100%')
    .padding({ left: 12, right: 12 })
  }

  build() {
    Column({ space: 12 }) {
      Text(this.title).fontSize(20).fontWeight(FontWeight.Bold)
      if (this.isOpen) {
        ForEach(this.model.shown, (row: ${name}Row) => {
          this.row(row)
        }, (row: ${name}Row) => row.id.toString())
        Text(\`Total: \${this.model.total()}\`)
      }
      Button($r('app.string.app_name')).onClick(() => {
        this.model.add('Pear', 1.5);
        this.isOpen = !this.isOpen;
      })
    }
    .backgroundColor(Color.White)
    .borderRadius(12)
  }
}
`;

/**
 * Writes the starter with ten libraries of 200 source files each. The first page imports every library's index,
 * so all of them load. `relabel` saves a file deep in a library, which changes the page's first text.
 */
export function writeLargeProject(folder) {
  const write = (path, text) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  cpSync(here('../../starter'), folder, { recursive: true });
  const libraries = Array.from({ length: LIBRARIES }, (_, index) => `lib${index}`);
  const viewFile = (library, name) => `${library}/src/main/ets/view/${name}View.ets`;
  for (const library of libraries) {
    const names = Array.from({ length: PAIRS_EACH }, (_, index) => `L${library}n${index}`);
    for (const name of names) {
      write(`${library}/src/main/ets/model/${name}Model.ets`, model(name));
      write(viewFile(library, name), view(name, name));
    }
    write(
      `${library}/Index.ets`,
      names.map((name) => `export { ${name}View } from './src/main/ets/view/${name}View';\n`).join(''),
    );
    write(`${library}/oh-package.json5`, JSON.stringify({ name: library, main: 'Index.ets' }));
    write(`${library}/src/main/module.json5`, JSON.stringify({ module: { name: library, type: 'har' } }));
  }
  const dependencies = Object.fromEntries(libraries.map((library) => [library, `file:../${library}`]));
  write('entry/oh-package.json5', JSON.stringify({ name: 'entry', dependencies }));
  const imports = libraries.map((library) => `import { L${library}n0View } from '${library}';\n`).join('');
  const views = libraries.map((library) => `L${library}n0View()\n`).join('');
  write(
    'entry/src/main/ets/pages/Index.ets',
    `${imports}@Entry @Component struct Index { build() { Column() {\n${views}} } }`,
  );
  return {
    firstText: 'Llib0n0',
    relabel: (label) => write(viewFile('lib0', 'Llib0n0'), view('Llib0n0', label)),
  };
}
