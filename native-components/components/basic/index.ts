export { Flex, type FlexOptions } from './flex.js';
export { Column, Row } from './row-and-column.js';
export { Stack } from './stack.js';
