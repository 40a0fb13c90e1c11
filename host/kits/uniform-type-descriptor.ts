export enum UniformDataType {
  TEXT = 'general.text',
  PLAIN_TEXT = 'general.plain-text',
  HTML = 'general.html',
  HYPERLINK = 'general.hyperlink',
  IMAGE = 'general.image',
  FILE = 'general.file',
}
