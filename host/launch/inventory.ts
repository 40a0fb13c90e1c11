// What `same-layer check` and the docs' tables read of the library. They load this file in Node.
export { commonAttributes } from '../../native-components/attributes/common-attributes.js';
export { ignoredArguments } from '../../native-components/attributes/signature.js';
export { definitionOf } from '../../native-components/building/define-component.js';
export { AcceptedMethods as acceptedWebMethods } from '../web/controller/accepted-methods.js';
export { acceptedAttributes as acceptedWebAttributes } from '../web/web-attributes.js';
export * as arktsGlobals from '../app/globals.js';
export * as library from '../index.js';
