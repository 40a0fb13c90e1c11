// Pieces of the programs that tests compile.

/** Something for `app.click(id)`. */
export const button = (id: string, code: string) => `Row().id('${id}').onClick(() => { ${code} })`;

export const component = (name: string, members: string, ui: string, decorators = '@Component') =>
  `${decorators} struct ${name} {\n${members}\nbuild() { Column() {\n${ui}\n} } }`;

export const pageV2 = (members: string, ui: string) => component('Index', members, ui, '@Entry @ComponentV2');

/** `new Source(items)`, whose `listener` the test calls. */
export const SOURCE = `class Source implements IDataSource {
  listener?: DataChangeListener
  constructor(public items: ESObject[]) {}
  totalCount() { return this.items.length }
  getData(index: number) { return this.items[index] }
  registerDataChangeListener(listener: DataChangeListener) { this.listener = listener }
  unregisterDataChangeListener() {}
}`;

/** Gives the code of the error that `code` throws to the log. */
export const logCode = (code: string) => `try { ${code} } catch (error) { log.push(error.code) }`;

/** Clicks, and gives what then shows. */
export const after = (app, id: string) => (app.click(id), app.texts());
